#include "linter/config/glob_index.hpp"

#include <algorithm>
#include <optional>

namespace cronlint {

void GlobIndex::add(Glob glob) {
  std::vector<std::string> literals = glob.literals();
  // Every path holds "/", so that serves only a pattern such as `*`, which has nothing else.
  std::erase(literals, "/");
  if (literals.empty()) {
    literals.emplace_back("/");
  }
  // The least used literal keeps `logs/*.1` and `logs/*.2` apart. Of equals, the longest is in the
  // fewest paths.
  std::ranges::stable_sort(literals, std::greater{}, &std::string::size);
  const std::string& chosen = *std::ranges::min_element(
      literals, {}, [&](const std::string& literal) { return count_filed_under(literal); });
  by_literal_[chosen].push_back(globs_.size());
  first_bytes_.set(static_cast<unsigned char>(chosen.front()));
  globs_.push_back(std::move(glob));
}

std::size_t GlobIndex::count_filed_under(const std::string& literal) const {
  const auto filed = by_literal_.find(literal);
  if (filed == by_literal_.end()) {
    return 0;
  }
  return filed->second.size();
}

std::vector<const GlobIndex::Positions*> GlobIndex::candidates_for(std::string_view text) const {
  std::vector<const Positions*> candidates;
  for (std::size_t begin = 0; begin < text.size(); ++begin) {
    if (!first_bytes_.test(static_cast<unsigned char>(text[begin]))) {
      continue;
    }
    for (std::size_t size = 1; begin + size <= text.size(); ++size) {
      const std::string_view start = text.substr(begin, size);
      const auto filed = by_literal_.lower_bound(start);
      if (filed == by_literal_.end() || !filed->first.starts_with(start)) {
        break;
      }
      if (filed->first == start && std::ranges::count(candidates, &filed->second) == 0) {
        candidates.push_back(&filed->second);
      }
    }
  }
  return candidates;
}

const Glob* GlobIndex::last_match(std::string_view path, bool is_folder) const {
  const auto matches = [&](std::size_t position) {
    return globs_[position].matches(path, is_folder);
  };
  std::optional<std::size_t> last;
  for (const Positions* positions : candidates_for('/' + std::string(path) + '/')) {
    const auto found = std::find_if(positions->rbegin(), positions->rend(), matches);
    if (found != positions->rend()) {
      last = std::max(last.value_or(0), *found);
    }
  }
  if (!last) {
    return nullptr;
  }
  return &globs_[*last];
}

}  // namespace cronlint
