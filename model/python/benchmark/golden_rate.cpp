// Times the golden model in plain C++, for rate.py: sincos of the 16-bit phases on standard input.
// Prints the processor's seconds and the sum of the sines.
#include <cordic/golden.hpp>
#include <cordic/parameters.hpp>

#include <cstdio>
#include <ctime>

int main() try {
    const cordic::Golden golden{
        cordic::parse_parameters("INT_BITS=1 FRAC_BITS=15 ANGLE_BITS=16 ANGLE_UNIT=turns")};

    std::vector<cordic::Code> phases;
    for (cordic::Code phase = 0; std::fread(&phase, sizeof phase, 1, stdin) == 1;) {
        phases.push_back(phase);
    }
    long long sum = 0;
    const std::clock_t start = std::clock();
    for (const cordic::Code phase : phases) {
        sum += golden.evaluate({cordic::Op::sincos, 0, 0, phase}).y;
    }
    std::printf("%f %lld\n", static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC, sum);
    return 0;
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
