#include "linter/sources/found_job_sets.hpp"

#include <algorithm>

#include "core/limits.hpp"

namespace cronlint {

void FoundJobSets::add(JobSet job_set) {
  constexpr std::size_t most_job_sets = 20'000;
  // Each job set repeats the directives, variables and aliased values that bear on it, and each of
  // its lines takes room in its map.
  constexpr std::size_t bytes_per_line = 32;
  if (job_set.excerpt) {
    const std::string& text = job_set.excerpt->text;
    bytes_ +=
        text.size() + bytes_per_line * static_cast<std::size_t>(std::ranges::count(text, '\n'));
  }
  if (job_sets_.size() == most_job_sets) {
    give_up("has more jobs than the limit of 20,000");
  } else if (bytes_ > largest_file) {
    give_up("has more text in its jobs than the limit of 32 MiB");
  } else {
    job_sets_.push_back(std::move(job_set));
  }
}

void FoundJobSets::add_all(FoundJobSets more) {
  if (excess_.empty()) {
    excess_ = std::move(more.excess_);
  }
  for (JobSet& job_set : more.job_sets_) {
    add(std::move(job_set));
  }
}

void FoundJobSets::give_up(std::string_view reason) {
  if (excess_.empty()) {
    excess_ = "the file " + std::string(reason);
  }
}

}  // namespace cronlint
