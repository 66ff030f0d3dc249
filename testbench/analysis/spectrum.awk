# Takes `cordic sim --raw`'s rows for one turn of sincos in a power of two of equal steps, and
# prints the purity and the symmetry of the sine. The turn is whole, so no window is needed.

NR > 1 { sine[n + 0] = $6; mean_cosine += $5; mean_sine += $6; n++ }

# The discrete Fourier transform of sine[], into re[] and im[].
function transform(    i, j, bit, half, c, s, a, b) {
    for (i = j = 0; i < n; i++) {
        re[j] = sine[i]; im[j] = 0
        for (bit = n / 2; bit >= 1 && j >= bit; bit /= 2) j -= bit
        j += bit
    }
    for (half = 1; half < n; half *= 2)
        for (bit = 0; bit < half; bit++) {
            c = cos(atan2(0, -1) * bit / half); s = -sin(atan2(0, -1) * bit / half)
            for (i = bit; i < n; i += 2 * half) {
                j = i + half; a = c * re[j] - s * im[j]; b = c * im[j] + s * re[j]
                re[j] = re[i] - a; im[j] = im[i] - b; re[i] += a; im[i] += b
            }
        }
}

function decibels(ratio) { return 10 * log(ratio) / log(10) }
function most(a, b) { return a > b ? a : b }

END {
    if (n < 8) exit 2
    transform()
    for (i = 2; i < n / 2; i++) { power = re[i] ^ 2 + im[i] ^ 2; rest += power; spur = most(spur, power) }
    for (i = 1; i < n / 2; i++) { gap = sine[i] + sine[n - i]; uneven += gap != 0; widest = most(widest, most(gap, -gap)) }
    carrier = re[1] ^ 2 + im[1] ^ 2
    printf "spurious-free range  %.1f dBc\n", decibels(carrier / spur)
    printf "signal to the rest   %.1f dB\n", decibels(carrier / rest)
    printf "mean error           %.4f LSB in the sine, %.4f LSB in the cosine\n", mean_sine / n, mean_cosine / n
    printf "sin -z is not -sin z for %.2f%% of the phases, by up to %d LSB\n", 200 * uneven / n, widest
}
