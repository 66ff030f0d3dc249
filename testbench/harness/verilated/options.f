// How Verilator builds the core, for the built-in RTL and for RTL on demand alike.
--cc --top-module cordic --prefix Vcordic
-O3 --x-assign fast --x-initial fast --noassert --inline-mult 0 --output-split 0
-Wno-fatal -I.
