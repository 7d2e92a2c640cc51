#pragma once

#include <algorithm>
#include <atomic>
#include <exception>
#include <functional>
#include <mutex>
#include <system_error>
#include <thread>
#include <vector>

namespace cronlint {

/// Calls `work(index)` for each index below `count`, on all cores.
inline void for_each_in_parallel(std::size_t count, const std::function<void(std::size_t)>& work) {
  // Starting a thread takes as long as checking this many small files.
  constexpr std::size_t items_per_thread = 4;
  std::atomic<std::size_t> next = 0;
  std::exception_ptr failure;
  std::once_flag failed;
  const auto drain = [&] {
    try {
      for (std::size_t index = next++; index < count; index = next++) {
        work(index);
      }
    } catch (...) {
      std::call_once(failed, [&] { failure = std::current_exception(); });
    }
  };
  std::vector<std::thread> threads;
  try {
    while ((threads.size() + 1) * items_per_thread < count &&
           threads.size() + 1 < std::thread::hardware_concurrency()) {
      threads.emplace_back(drain);
    }
  } catch (const std::exception&) {
    // Under a limit on threads or memory, those that did start do all the work.
    threads.shrink_to_fit();
  }
  drain();
  for (std::thread& thread : threads) {
    thread.join();
  }
  if (failure) {
    std::rethrow_exception(failure);
  }
}

}  // namespace cronlint
