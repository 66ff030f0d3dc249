#!/usr/bin/env bash
# Measures the core as an oscillator, over one turn of at most 2^18 phases: see docs/choosing.md.
# Usage: scripts/spectrum.sh [STAGES [FRAC_BITS]] [NAME=VALUE...]
source "$(dirname "${BASH_SOURCE[0]}")/lib/common.sh"

pairs=()
for name in STAGES FRAC_BITS; do
    [[ ${1:-=} != *=* ]] || break
    pairs+=("$name=$1")
    shift
done
read_parameters "${pairs[@]}" "$@" OPS=sincos ANGLE_UNIT=turns
need_command

bits=$(cordic_with_parameters info --json | sed -n 's/^  "angle_bits": \([0-9]*\),$/\1/p')
phase_bits=$((bits > 18 ? 18 : bits))
step=$((1 << (bits - phase_bits)))

# The figures of the sine, which is result y, come last.
cordic_with_parameters accuracy --random 1 --spectrum --accumulator-bits "$phase_bits" --json |
    awk '/"sfdr_dbc"/ { range = $2 } /"sinad_db"/ { sinad = $2 }
         END { printf "spurious-free range  %.1f dBc\nsignal to the rest   %.1f dB\n", range, sinad }'

cordic_with_parameters sim --engine golden --raw --sweep "0:$(((1 << bits) - step)):$step" | awk -F, '
    NR > 1 { sine[n++] = $6; cosines += $5; sines += $6 }
    END {
        for (i = 1; i < n / 2; i++) {
            gap = sqrt((sine[i] + sine[n - i]) ^ 2)
            uneven += gap != 0
            if (gap > widest) widest = gap
        }
        printf "mean error           %.4f LSB in the sine, %.4f LSB in the cosine\n", sines / n, cosines / n
        printf "sin -z is not -sin z for %.2f%% of the phases, by up to %d LSB\n", 200 * uneven / n, widest
    }'
