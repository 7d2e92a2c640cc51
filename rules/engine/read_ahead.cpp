#include "rules/engine/read_ahead.hpp"

#include "core/limits.hpp"

namespace cronlint {

ReadAhead::ReadAhead(std::string_view text, const Dialect& dialect, const EntryReader& reader,
                     const Environment& environment)
    : text_(text), dialect_(dialect), reader_(reader), environment_(environment), thread_([this] {
        read_all();
      }) {}

ReadAhead::~ReadAhead() {
  {
    const std::lock_guard lock(mutex_);
    is_stopped_ = true;
  }
  has_changed_.notify_one();
  thread_.join();
}

ReadAhead::Taken ReadAhead::take(Entry& entry, CommandAnalysis& command) {
  if (taken_ % batch_size == 0) {
    std::unique_lock lock(mutex_);
    emptied_ = taken_ / batch_size;
    has_changed_.notify_one();
    has_changed_.wait(lock, [&] { return filled_ > emptied_ || failure_; });
    if (failure_) {
      std::rethrow_exception(failure_);
    }
  }
  Slot& slot = slots_[taken_++ % slots_.size()];
  std::swap(entry, slot.entry);
  if (slot.state.is_prepared) {
    command.swap(slot.command);
  }
  return slot.state;
}

void ReadAhead::read_all() {
  for (bool goes_on = true; goes_on;) {
    std::exception_ptr failure;
    try {
      for (Slot& slot : std::span(slots_).subspan(filled_ % batch_count * batch_size, batch_size)) {
        fill(slot);
        goes_on = slot.state.is_entry;
      }
    } catch (...) {
      failure = std::current_exception();
    }
    std::unique_lock lock(mutex_);
    ++filled_;
    failure_ = failure;
    has_changed_.notify_one();
    has_changed_.wait(lock, [&] { return filled_ - emptied_ < batch_count || is_stopped_; });
    goes_on = goes_on && !is_stopped_ && !failure;
  }
}

void ReadAhead::fill(Slot& slot) {
  // Each slot would keep the storage that a huge line takes.
  constexpr std::size_t longest_prepared = 1000;
  Entry& entry = slot.entry;
  slot.state = {reader_.read(entry)};
  if (!slot.state.is_entry || entry.line.content.size() > longest_line) {
    return;
  }
  if (entry.type == Entry::Type::variable) {
    environment_.assign(entry);
  } else if (entry.type == Entry::Type::job && entry.line.content.size() <= longest_prepared) {
    parse_schedule(text_, entry.job_layout, dialect_, entry.job);
    slot.command.analyse(text_, entry, dialect_, environment_);
    slot.state.is_prepared = true;
  }
}

}  // namespace cronlint
