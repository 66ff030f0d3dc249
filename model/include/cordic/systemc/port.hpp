// A port of Core. It is an sc_in or an sc_out that may be left open, and that also binds to signals
// and ports of sc_int, sc_uint, sc_fixed and their kin, converting as it reads and writes.
#pragma once

#include <cordic/format.hpp>

#include <functional>
#include <memory>
#include <optional>
#include <systemc>
#include <type_traits>
#include <vector>

namespace cordic::systemc {

/// The types with a binary point are told by their members, as <systemc> may leave them out.
template <typename Number, typename = void>
inline constexpr bool is_fixed = false;
template <typename Number>
inline constexpr bool is_fixed<Number, std::void_t<decltype(&Number::iwl)>> = true;

/// Reports an error unless a number of so many bits, and so many before its point, is `format`.
void check_width(const char* port, Format format, int bits, std::optional<int> int_bits = {});

/// Starts a process that calls `action` at first, and then at each `event`.
void call_on(const sc_core::sc_event& event, const std::function<void()>& action);

template <typename Base>
class Port : public Base {
    using Value = typename Base::data_type;
    template <typename Target>
    using NumberOf = std::decay_t<decltype(std::declval<Target&>().read())>;
    template <typename Target>
    using IfNumber =
        std::enable_if_t<std::is_class_v<NumberOf<Target>> && !std::is_same_v<Value, bool>>;

public:
    explicit Port(const char* name, Format format = {1, 0}, Value if_open = {})
        : Base{name}, format_{format}, if_open_{if_open} {}

    Format format() const { return format_; }

    using Base::bind, Base::operator();
    template <typename Target, typename = IfNumber<Target>>
    void operator()(Target& target) {
        bind(target);
    }
    template <typename Target, typename = IfNumber<Target>>
    void bind(Target& target) {
        const NumberOf<Target> number{0};
        if constexpr (is_fixed<NumberOf<Target>>) {
            check_width(this->name(), format_, number.wl(), number.iwl());
        } else {
            check_width(this->name(), format_, number.length());
        }
        channels_.push_back(std::make_unique<Converter<Target>>(target, format_));
        Base::bind(*channels_.back());
    }

    /// For the module's before_end_of_elaboration().
    void tie_if_open() {
        if (this->bind_count() == 0) {
            channels_.push_back(std::make_unique<Tie>(*this));
        }
    }

private:
    // sc_trace follows the variable that read() returns, which a Converter sets only when it is
    // read.
    void end_of_elaboration() override {
        if (this->m_traces != nullptr) {
            call_on(this->default_event(), [this] { this->read(); });
        }
        Base::end_of_elaboration();
    }

    /// It binds itself only after the callbacks of all modules, as one of those may bind the port.
    struct Tie : sc_core::sc_signal<Value> {
        explicit Tie(Port& open)
            : Tie::sc_signal{(std::string{open.basename()} + "_open").c_str(), open.if_open_},
              port{open} {}

        void before_end_of_elaboration() override {
            if (port.bind_count() == 0) {
                port.bind(*this);
            }
        }

        Port& port;
    };

    /// The user's signal or port, seen as a signal of codes. It takes no process and no delta
    /// cycle.
    template <typename Target>
    struct Converter : sc_core::sc_signal_inout_if<Value> {
        using Number = NumberOf<Target>;

        Converter(Target& to, Format of) : target{to}, format{of} {}

        const Value& read() const override {
            Code code = 0;
            if constexpr (is_fixed<Number>) {
                code = format.nearest(target.read().to_double());
            } else {
                code = target.read().to_int64();
            }
            return value = static_cast<Value>(std::is_signed_v<Value> ? format.wrap(code) : code);
        }

        void write([[maybe_unused]] const Value& code) override {
            if constexpr (!std::is_base_of_v<sc_core::sc_out<Value>, Base>) {
                return;
            } else if constexpr (is_fixed<Number>) {
                target.write(Number{format.to_real(code)});
            } else {
                target.write(Number{static_cast<sc_dt::int64>(code)});
            }
        }

        const Value& get_data_ref() const override { return read(); }
        bool event() const override { return target.event(); }
        const sc_core::sc_event& default_event() const override { return target.default_event(); }
        const sc_core::sc_event& value_changed_event() const override { return default_event(); }

        Target& target;
        Format format;
        mutable Value value{};
    };

    Format format_;
    Value if_open_;
    std::vector<std::shared_ptr<sc_core::sc_signal_inout_if<Value>>> channels_;
};

template <typename T>
using Input = Port<sc_core::sc_in<T>>;
template <typename T>
using Output = Port<sc_core::sc_out<T>>;

}  // namespace cordic::systemc
