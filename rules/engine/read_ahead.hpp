#pragma once

#include <condition_variable>
#include <exception>
#include <mutex>
#include <thread>

#include "rules/analysis/command_analysis.hpp"
#include "rules/analysis/environment.hpp"

namespace cronlint {

/// Reads a large crontab on a second thread, ahead of the rules.
class ReadAhead {
 public:
  /// Both are copies of the scan's own, before it has read anything. Throws if there is no thread
  /// to be had.
  ReadAhead(std::string_view text, const Dialect& dialect, const EntryReader& reader,
            const Environment& environment);
  ReadAhead(const ReadAhead&) = delete;
  ReadAhead& operator=(const ReadAhead&) = delete;
  ~ReadAhead();

  struct Taken {
    bool is_entry = false;
    /// Its schedule is parsed, and its command analysed.
    bool is_prepared = false;
  };

  /// Swaps the next entry in, so that storage goes round.
  Taken take(Entry& entry, CommandAnalysis& command);

 private:
  struct Slot {
    Taken state;
    Entry entry;
    CommandAnalysis command;
  };

  static constexpr std::size_t batch_size = 64;
  static constexpr std::size_t batch_count = 4;

  void read_all();
  void fill(Slot& slot);

  std::string_view text_;
  const Dialect& dialect_;
  EntryReader reader_;
  Environment environment_;
  std::vector<Slot> slots_{batch_size * batch_count};
  std::size_t taken_ = 0;

  std::mutex mutex_;
  std::condition_variable has_changed_;
  /// These two count batches.
  std::size_t filled_ = 0;
  std::size_t emptied_ = 0;
  bool is_stopped_ = false;
  std::exception_ptr failure_;
  std::thread thread_;
};

}  // namespace cronlint
