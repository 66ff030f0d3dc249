// Lets a trace file show values that are worked out, where SystemC can only follow variables.
#pragma once

#include <cordic/operation.hpp>

#include <bitset>
#include <string>
#include <systemc>
#include <unordered_map>

namespace cordic::systemc {

/// A signal is added when it is first named, which must be before the file's first time step ends.
class Waveform {
public:
    explicit Waveform(sc_core::sc_trace_file* file) : file_{file} {}

    bool& bit(const std::string& name) { return variable(bits_, name); }
    double& real(const std::string& name) { return variable(reals_, name); }
    void set_word(const std::string& name, int bits, Code code) {
        variable(words_, name, bits) = static_cast<sc_dt::uint64>(code) & (~0ULL >> (64 - bits));
    }
    /// As ASCII bytes at the low end, which GTKWave can show as text. With no text it floats.
    void set_text(const std::string& name, std::size_t letters, const std::string& text) {
        std::string bits;
        for (const char letter : text.substr(0, letters)) {
            bits += std::bitset<8>(static_cast<unsigned char>(letter)).to_string();
        }
        bits.insert(0, 8 * letters - bits.size(), text.empty() ? 'Z' : '0');
        const auto [place, is_new] = texts_.try_emplace(name, static_cast<int>(8 * letters));
        place->second = bits.c_str();
        if (is_new) {
            sc_core::sc_trace(file_, place->second, name);
        }
    }

private:
    template <typename T>
    using Variables = std::unordered_map<std::string, T>;

    template <typename T, typename... Width>
    T& variable(Variables<T>& all, const std::string& name, Width... width) {
        const auto [place, is_new] = all.try_emplace(name);
        if (is_new) {
            sc_core::sc_trace(file_, place->second, name, width...);
        }
        return place->second;
    }

    sc_core::sc_trace_file* file_;
    Variables<bool> bits_;
    Variables<double> reals_;
    Variables<sc_dt::uint64> words_;
    Variables<sc_dt::sc_lv_base> texts_;
};

}  // namespace cordic::systemc
