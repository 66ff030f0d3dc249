// Wraps the class that Verilator writes. This is the only file that is compiled for each core.
#include "core.hpp"

#include <Vcordic.h>
#include <verilated.h>
#include <verilated_syms.h>
#if VM_COVERAGE
#include <verilated_cov.h>
#endif

namespace cordic::tb {
namespace {

template <typename Port>
void set(Port& port, std::uint64_t bits) {
    port = static_cast<Port>(bits);
}

struct Context : VerilatedContext {
    Context() {
        threads(1);
        fatalOnError(false);
    }
};

class Core : public VerilatedCore {
public:
    ~Core() override {
        rtl_.final();
#if VM_COVERAGE
        context_.coveragep()->write("coverage.dat");
#endif
    }

    bool halted() const override {
        return context_.gotFinish();
    }

    void eval(Ports& ports) override {
        set(rtl_.clk, ports.clk);
        set(rtl_.rst, ports.rst);
        set(rtl_.in_valid, ports.in_valid);
        set(rtl_.in_op, ports.in_op);
        set(rtl_.in_x, ports.in_x);
        set(rtl_.in_y, ports.in_y);
        set(rtl_.in_z, ports.in_z);
        set(rtl_.in_tag, ports.in_tag);
        set(rtl_.out_ready, ports.out_ready);
        rtl_.eval();
        ports.in_ready = rtl_.in_ready;
        ports.out_valid = rtl_.out_valid;
        ports.out_x = rtl_.out_x;
        ports.out_y = rtl_.out_y;
        ports.out_z = rtl_.out_z;
        ports.out_invalid = rtl_.out_invalid;
        ports.out_overflow = rtl_.out_overflow;
        ports.out_tag = rtl_.out_tag;
    }

    Register find(const char* scope, const char* name) const override {
        const VerilatedScope* const found = context_.scopeFind(scope);
        const VerilatedVar* const variable = found != nullptr ? found->varFind(name) : nullptr;
        if (variable == nullptr) {
            return {};
        }
#if VERILATOR_VERSION_INTEGER >= 5034000
        // Here elements(0) still compiles, but gives 1 for a register of any width.
        return {variable->datap(), static_cast<int>(variable->entBits())};
#else
        return {variable->datap(), std::max(variable->elements(0), 1)};
#endif
    }

private:
    Context context_;
    Vcordic rtl_{&context_};
};

}  // namespace

VerilatedCore* cordic_new_verilated_core() {
    return new Core;
}

}  // namespace cordic::tb
