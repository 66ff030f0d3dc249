// Records a run as one VCD file, with a GTKWave save file beside it.
//
// Each design has a scope with its ports, and below that one for prepare and for each stage.
// A word `x` has a twin `x_real`, the number that it stands for.
#pragma once

#include <cordic/constants.hpp>

#include <cstdint>
#include <memory>
#include <string>

#include "harness/design.hpp"
#include "harness/testbench.hpp"

namespace cordic::tb {

/// Roughly the size of the VCD file.
double trace_bytes(const Config& config, std::size_t designs, double samples);

class Trace {
public:
    /// Throws InputError if a file cannot be written. The run must be the process's first.
    Trace(const std::string& path, const Constants& constants, const Designs& designs,
          const Testbench& testbench);
    ~Trace();

    /// The simulator's observer.
    void observe(bool clk);

    /// Puts both files in place. Without this, neither appears.
    void commit();

private:
    class Recorder;
    std::unique_ptr<Recorder> recorder_;
};

}  // namespace cordic::tb
