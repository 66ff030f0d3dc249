// Spreads independent pieces of work over the machine's cores.
#pragma once

#include <algorithm>
#include <atomic>
#include <future>
#include <thread>
#include <vector>

#include "system/interrupt.hpp"

namespace cordic::tb {

/// Calls `work(i)` for each i below `count`. Ctrl-C stops it between two calls.
template <typename Work>
void in_parallel(std::size_t count, const Work& work) {
    std::atomic<std::size_t> next = 0;
    std::vector<std::future<void>> threads(std::max(std::thread::hardware_concurrency(), 1U));
    for (std::future<void>& thread : threads) {
        thread = std::async(std::launch::async, [&] {
            for (std::size_t i = next++; i < count; i = next++) {
                throw_if_interrupted();
                work(i);
            }
        });
    }
    for (std::future<void>& thread : threads) {
        thread.get();
    }
}

}  // namespace cordic::tb
