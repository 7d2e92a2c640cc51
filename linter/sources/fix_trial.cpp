#include "linter/sources/fix_trial.hpp"

#include <algorithm>
#include <deque>
#include <map>
#include <numeric>

#include "core/text/ascii.hpp"
#include "core/text/edits.hpp"

namespace cronlint {
namespace {

/// Indices of fixes that are tried together, in the order of the file. They do not touch each
/// other, and no two are for the same line of a job set.
using FixBatch = std::vector<std::size_t>;

/// A batch that is being filled, with how far its fixes reach.
class GrowingBatch {
 public:
  [[nodiscard]] bool has_room_for(const ProposedFix& fix) const {
    if (fix.in_file.front().span.begin < free_in_file_) {
      return false;
    }
    const auto free = free_in_job_set_.find(fix.job_set);
    return free == free_in_job_set_.end() || fix.in_job_set.front().span.begin >= free->second;
  }

  void add(std::size_t index, const ProposedFix& fix, std::string_view excerpt) {
    const std::size_t line_end =
        std::min(excerpt.find('\n', fix.in_job_set.back().span.end), excerpt.size());
    free_in_job_set_[fix.job_set] = line_end + 1;
    free_in_file_ = fix.in_file.back().span.end + 1;
    batch_.push_back(index);
  }

  FixBatch take() { return std::move(batch_); }

 private:
  FixBatch batch_;
  /// The first offset at which another fix may begin, in the file and in each job set.
  std::size_t free_in_file_ = 0;
  std::map<std::size_t, std::size_t> free_in_job_set_;
};

std::ptrdiff_t count_masked_bytes(const JobSet& job_set) {
  if (!job_set.embedding) {
    return 0;
  }
  return std::ranges::count(job_set.embedding->masked, opaque_byte);
}

bool is_edited_as_meant(const JobSet& before, const JobSet& after, std::span<const Edit> edits) {
  const std::string& text = before.excerpt->text;
  return count_masked_bytes(after) == count_masked_bytes(before) &&
         after.excerpt->text == apply_edits(text, {0, text.size()}, edits);
}

class FixTrial {
 public:
  FixTrial(std::string_view file, std::span<const JobSet> job_sets,
           std::span<const ProposedFix> fixes, const JobSetReader& read)
      : file_(file),
        job_sets_(job_sets),
        fixes_(fixes),
        read_(read),
        results_(fixes.size(), TrialResult::undecided) {}

  std::vector<TrialResult> run() {
    make_batches();
    // First in, first out, so that one bad batch does not use up the readings of the others.
    for (std::size_t count = 0; count < most_trial_readings && !waiting_.empty(); ++count) {
      const FixBatch batch = std::move(waiting_.front());
      waiting_.pop_front();
      try_batch(batch);
    }
    return std::move(results_);
  }

 private:
  /// Puts each fix into the first batch that has room for it.
  void make_batches() {
    std::vector<std::size_t> order(fixes_.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(
        order, {}, [&](std::size_t index) { return fixes_[index].in_file.front().span.begin; });
    std::vector<GrowingBatch> batches(most_trial_readings);
    for (const std::size_t index : order) {
      const ProposedFix& fix = fixes_[index];
      const auto batch = std::ranges::find_if(
          batches, [&](const GrowingBatch& each) { return each.has_room_for(fix); });
      if (batch != batches.end()) {
        batch->add(index, fix, job_sets_[fix.job_set].excerpt->text);
      }
    }
    for (GrowingBatch& batch : batches) {
      enqueue(batch.take());
    }
  }

  void enqueue(FixBatch batch) {
    if (!batch.empty()) {
      waiting_.push_back(std::move(batch));
    }
  }

  /// A fix may fail through another's fault, so it is rejected only when it fails alone.
  void try_batch(const FixBatch& batch) {
    accept_working_fixes(batch);
    FixBatch failed = batch;
    std::erase_if(failed, [&](std::size_t index) { return results_[index] == TrialResult::works; });
    if (failed.size() < batch.size()) {
      enqueue(std::move(failed));
    } else if (failed.size() == 1) {
      results_[failed.front()] = TrialResult::misbehaves;
    } else {
      enqueue_in_two_parts(std::move(failed));
    }
  }

  void accept_working_fixes(const FixBatch& batch) {
    std::vector<Edit> in_file;
    std::map<std::size_t, std::vector<Edit>> by_job_set;
    for (const std::size_t index : batch) {
      const ProposedFix& fix = fixes_[index];
      std::ranges::copy(fix.in_file, std::back_inserter(in_file));
      std::ranges::copy(fix.in_job_set, std::back_inserter(by_job_set[fix.job_set]));
    }
    const auto after = read_(SourceText{apply_edits(file_, {0, file_.size()}, in_file)});
    if (after->all().size() != job_sets_.size()) {
      return;
    }
    std::vector<bool> is_as_meant(job_sets_.size());
    for (const auto& [job_set, edits] : by_job_set) {
      is_as_meant[job_set] = is_edited_as_meant(job_sets_[job_set], after->all()[job_set], edits);
    }
    for (const std::size_t index : batch) {
      if (is_as_meant[fixes_[index].job_set]) {
        results_[index] = TrialResult::works;
      }
    }
  }

  /// The fixes of one rule tend to fail alike, so rules are parted first. Then a batch is halved.
  void enqueue_in_two_parts(FixBatch batch) {
    const std::string& first_rule = fixes_[batch.front()].rule;
    auto middle = std::stable_partition(batch.begin(), batch.end(), [&](std::size_t index) {
      return fixes_[index].rule == first_rule;
    });
    if (middle == batch.end()) {
      middle = batch.begin() + std::ssize(batch) / 2;
    }
    enqueue(FixBatch(batch.begin(), middle));
    enqueue(FixBatch(middle, batch.end()));
  }

  std::string_view file_;
  std::span<const JobSet> job_sets_;
  std::span<const ProposedFix> fixes_;
  const JobSetReader& read_;
  std::vector<TrialResult> results_;
  std::deque<FixBatch> waiting_;
};

}  // namespace

std::vector<TrialResult> try_fixes(std::string_view file, std::span<const JobSet> job_sets,
                                   std::span<const ProposedFix> fixes, const JobSetReader& read) {
  return FixTrial(file, job_sets, fixes, read).run();
}

}  // namespace cronlint
