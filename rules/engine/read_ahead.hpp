#pragma once

#include <condition_variable>
#include <exception>
#include <functional>
#include <mutex>
#include <thread>

#include "core/crontab/reader.hpp"
#include "rules/analysis/command_analysis.hpp"

namespace cronlint {

struct ParsedEntry {
  /// A job has its schedule parsed, and its command in `command`.
  Entry entry;
  CommandAnalysis command;
};

/// Reads a large crontab on a second thread, ahead of the rules.
class ReadAhead {
 public:
  /// Overwrites an entry with the next one. False at the end.
  using Reader = std::function<bool(ParsedEntry&)>;

  /// Throws if there is no thread to be had.
  explicit ReadAhead(Reader read);
  ReadAhead(const ReadAhead&) = delete;
  ReadAhead& operator=(const ReadAhead&) = delete;
  ~ReadAhead();

  /// The next entry, which stays as it is until the next call. Null at the end.
  const ParsedEntry* take();

 private:
  void read_all();

  Reader read_;
  /// A ring of batches.
  std::vector<ParsedEntry> slots_;
  /// These are the taker's own: how many entries it has had, and may have without asking.
  std::size_t taken_ = 0;
  std::size_t ready_ = 0;

  std::mutex mutex_;
  std::condition_variable has_changed_;
  /// These two count entries.
  std::size_t filled_ = 0;
  std::size_t given_back_ = 0;
  bool has_ended_ = false;
  bool is_stopped_ = false;
  std::exception_ptr failure_;
  std::thread thread_;
};

}  // namespace cronlint
