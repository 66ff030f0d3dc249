#!/usr/bin/env bash
# Measures cordic_q16.c beside the C library's float: cycles, flash and RAM on an ATmega328P under
# simavr, and flash on a Cortex-M0. Fails if the AVR's bits are not the golden model's, or over budget.
# Usage: scripts/embedded.sh [avr|m0]; by default both. CORDIC_CALLS sets the calls to each function.
source "$(dirname "${BASH_SOURCE[0]}")/lib/common.sh"

[[ $* =~ ^(avr|m0|)$ ]] || die "it takes avr, m0 or nothing, not '$*'"
calls=${CORDIC_CALLS:-10000}
out=$build_dir/embedded
mkdir -p "$out"
ops=(sincos rotate atan2 atan polar asin acos)
declare -A most_cycles=([sincos]=2500 [atan2]=2900) most_flash=([sincos]=1300)

fail() {
    echo "FAIL: $*"
    exit 1
}

# choose PREFIX OPTION...: compiles cordic_q16.c with that toolchain, which later links use too.
choose() {
    tools=$1
    compiler=("$1-gcc" "${@:2}" -std=c99 -Os -Wall -Wextra -Wpedantic -Werror -ffunction-sections -fdata-sections)
    "${compiler[@]}" -ffreestanding -c "$root/model/embedded/cordic_q16.c" -o "$out/q16.o"
    [[ -z $("$tools-nm" -u "$out/q16.o") ]] || fail "cordic_q16.c needs a library:" "$("$tools-nm" -u "$out/q16.o")"
    base_flash=0 base_ram=0
    link NOTHING
    base_flash=$flash base_ram=$ram
}

# link CALL: builds probe.elf, and sets $flash and $ram to the bytes that the call adds.
link() {
    local text data bss
    "${compiler[@]}" -Wl,--gc-sections -I"$root/model/embedded" -DCALL="$1" \
        "$root/testbench/tests/processor/probe.c" "$out/q16.o" -lm -o "$out/probe.elf"
    read -r text data bss _ < <("$tools-size" "$out/probe.elf" | tail -n 1)
    flash=$((text + data - base_flash)) ram=$((data + bss - base_ram))
}

# simulate OP [PARAMETERS]: sets $mean, $most and $stack. With parameters it checks the bits too.
simulate() {
    local figures
    figures=$("${CORDIC_SIMAVR:-$build_dir/cordic_simavr}" "$chip" "$out/probe.elf" "$1" "$calls" "${@:2}" | tail -n 1)
    read -r mean most stack <<<"$figures"
}

row() { printf '%-8s%-12s%12s%12s%8s%8s%8s\n' "$@"; }

if [[ $* != m0 ]]; then
    if [[ -z ${CORDIC_SIMAVR:-} ]]; then
        need_build_tools gcc-avr avr-libc simavr libsimavr-dev
        build "$build_dir" cordic_simavr -DCORDIC_BUILD_TESTS=ON
    fi
    chip=atmega328p
    choose avr -mmcu=$chip
    row ATmega '' 'mean cycles' 'most cycles' flash static stack
    for op in "${ops[@]}"; do
        link "Q16_$op"
        simulate "$op" CHECK_WORDS=0
        worst=$most
        simulate "$op"
        row "$op" cordic_q16 "$mean" "$most" "$flash" "$ram" "$stack"
        ((ram == 0)) || fail "$op keeps $ram bytes in RAM"
        ((flash <= ${most_flash[$op]:-flash})) || fail "$op takes $flash bytes of flash"
        worst=$((worst > most ? worst : most))
        ((worst <= ${most_cycles[$op]:-worst})) || fail "$op takes up to $worst cycles"

        link "FLOAT_$op"
        simulate "$op"
        row '' float "$mean" "$most" "$flash" "$ram" "$stack"
    done
    echo "PASS: $calls calls of each function give the golden model's bits, within the budget."

    chip=atmega2560
    for checked in 0 1; do
        choose avr -mmcu=$chip -DBALLAST -DCORDIC_Q16_CHECK_WORDS=$checked
        ((base_flash > 90000)) || fail "the linker dropped the other data"
        for op in "${ops[@]}"; do
            link "Q16_$op"
            simulate "$op" CHECK_WORDS=$checked
        done
    done
    echo "PASS: also on an ATmega2560 with 90,000 bytes of other data in flash, with words checked or not."
fi

if [[ $* != avr ]]; then
    need gcc-arm-none-eabi libnewlib-arm-none-eabi
    choose arm-none-eabi -mcpu=cortex-m0 -mthumb --specs=nano.specs --specs=nosys.specs
    printf '%-16s%12s%12s\n' 'Cortex-M0 flash' cordic_q16 float
    for op in "${ops[@]}"; do
        link "Q16_$op"
        printf '%-16s%12s' "$op" "$flash"
        link "FLOAT_$op"
        printf '%12s\n' "$flash"
    done
fi
