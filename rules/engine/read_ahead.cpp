#include "rules/engine/read_ahead.hpp"

#include <algorithm>
#include <utility>

namespace cronlint {
namespace {

constexpr std::size_t batch_size = 64;
constexpr std::size_t batch_count = 4;

}  // namespace

ReadAhead::ReadAhead(Reader read)
    : read_(std::move(read)), slots_(batch_size * batch_count), thread_([this] { read_all(); }) {}

ReadAhead::~ReadAhead() {
  {
    const std::lock_guard lock(mutex_);
    is_stopped_ = true;
  }
  has_changed_.notify_one();
  thread_.join();
}

const ParsedEntry* ReadAhead::take() {
  if (taken_ == ready_) {
    std::unique_lock lock(mutex_);
    given_back_ = taken_;
    has_changed_.notify_one();
    has_changed_.wait(lock, [&] { return filled_ > taken_ || has_ended_; });
    if (failure_) {
      std::rethrow_exception(failure_);
    }
    ready_ = std::min(filled_, taken_ + batch_size);
  }
  return taken_ == ready_ ? nullptr : &slots_[taken_++ % slots_.size()];
}

void ReadAhead::read_all() {
  for (std::size_t count = 0;;) {
    const std::size_t end = count + batch_size;
    std::exception_ptr failure;
    try {
      while (count < end && read_(slots_[count % slots_.size()])) {
        ++count;
      }
    } catch (...) {
      failure = std::current_exception();
    }
    std::unique_lock lock(mutex_);
    filled_ = count;
    failure_ = failure;
    has_ended_ = count < end;
    has_changed_.notify_one();
    has_changed_.wait(lock, [&] {
      return count + batch_size - given_back_ <= slots_.size() || has_ended_ || is_stopped_;
    });
    if (has_ended_ || is_stopped_) {
      return;
    }
  }
}

}  // namespace cronlint
