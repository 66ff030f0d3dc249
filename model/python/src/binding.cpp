// The golden model for Python: loops over rows of int64, without the interpreter's lock.
// cordic/__init__.py checks what the user gives, and cuts arrays into such rows.
#include <cordic/arguments.hpp>
#include <cordic/golden.hpp>
#include <cordic/parameters.hpp>

#include <nanobind/nanobind.h>
#include <nanobind/ndarray.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/vector.h>

#include <stdexcept>

namespace cordic {
namespace {

namespace nb = nanobind;

template <typename Element>
using Row = nb::ndarray<Element, nb::ndim<1>, nb::device::cpu>;

template <typename... Rows>
void require_length(std::size_t length, const Rows&... rows) {
    if (((rows.size() != length) || ...)) {
        throw std::invalid_argument{"the rows differ in length"};
    }
}

/// Results arrive zeroed, and the system gives an array its memory only when it is written. So a
/// port that an operation does not give, or a flag that it never raises, costs no time.
template <typename Element>
void store(Element& zero, Element value) {
    if (value != Element{}) {
        zero = value;
    }
}

void construct(Golden* self, const std::string& parameters) {
    new (self) Golden{parse_parameters(parameters)};
}

nb::dict parameters(const Golden& golden) {
    nb::dict values;
    for (const auto& [name, value] : golden.config().parameters()) {
        values[nb::cast(name)] = value;
    }
    return values;
}

nb::tuple port(const Golden& golden, char letter) {
    const Config& config = golden.config();
    const Format format = config.format(letter);
    return nb::make_tuple(format.bits, format.fraction_bits, format.min(), format.max(),
                          highest_argument(config, letter));
}

void run(const Golden& golden, std::uint8_t op, const Row<const Code>& x, const Row<const Code>& y,
         const Row<const Code>& z, const Row<Code>& out_x, const Row<Code>& out_y,
         const Row<Code>& out_z, const Row<bool>& invalid, const Row<bool>& overflow) {
    require_length(x.size(), y, z, out_x, out_y, out_z, invalid, overflow);
    const nb::gil_scoped_release unlocked;
    for (std::size_t n = 0, length = x.size(); n < length; ++n) {
        const Result result = golden.evaluate({static_cast<Op>(op), x(n), y(n), z(n)});
        store(out_x(n), result.x);
        store(out_y(n), result.y);
        store(out_z(n), result.z);
        store(invalid(n), result.invalid);
        store(overflow(n), result.overflow);
    }
}

}  // namespace

NB_MODULE(_golden, module) {  // NOLINT(performance-unnecessary-value-param): nanobind's macro
    nb::class_<Golden>(module, "Golden")
        .def("__init__", &construct)
        .def("parameters", &parameters)
        .def("port", &port)
        .def("run", &run);

    nb::list rows;
    for (const ParameterRow& row : parameter_table()) {
        if (row.effect != Effect::bus) {
            rows.append(
                nb::make_tuple(row.key(), row.words, row.is_switch(), row.derived != nullptr));
        }
    }
    module.attr("PARAMETERS") = rows;

    nb::dict arguments;
    nb::dict sets;
    for (const Operation& operation : operations) {
        arguments[nb::cast(operation.name)] = operation.arguments;
        sets[nb::cast(operation.name)] = op_set(operation.op);
    }
    for (const OpGroup& group : op_groups) {
        sets[nb::cast(group.name)] = group.ops;
    }
    module.attr("ARGUMENTS") = arguments;
    module.attr("OP_SETS") = sets;
}

}  // namespace cordic
