#include "linter/installs/choosing.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "core/dialect/dialect.hpp"

namespace cronlint {
namespace {

using Basis = Placement::Basis;

void combine_dialects(Placement& chosen, const Placement& other) {
  if (other.dialect.empty() || chosen.is_conflicting || other.dialect == chosen.dialect) {
    return;
  }
  if (chosen.dialect.empty()) {
    chosen.dialect = other.dialect;
    chosen.reason += ", and " + other.reason;
    return;
  }
  // Two versions of one daemon agree on that daemon.
  chosen.dialect = find_dialect(chosen.dialect)->reported_name();
  if (chosen.dialect != find_dialect(other.dialect)->reported_name()) {
    chosen.is_conflicting = true;
    chosen.reason += ", but " + other.reason;
  }
}

void combine(Placement& chosen, const Placement& other) {
  combine_dialects(chosen, other);
  chosen.is_conflicting = chosen.is_conflicting || other.is_conflicting;
  if (chosen.is_conflicting) {
    chosen.dialect = {};
  }
  if (chosen.is_conflicting && chosen.installation) {
    chosen.installation->host = nullptr;
  }
  const bool may_be_users = other.installation && other.installation->is_also_a_users;
  const bool kinds_differ =
      chosen.kind && (may_be_users || (other.kind && other.kind != chosen.kind));
  if (kinds_differ) {
    chosen.kind.reset();
    chosen.installation.reset();
  }
}

/// Whether an image starts its scheduler says nothing against another image that only installs.
Basis class_of(Basis basis) {
  return std::min(basis, Basis::installed_in_image);
}

}  // namespace

std::optional<Placement> choose_placement(std::vector<const Placement*> candidates,
                                          const std::optional<Placement>& sign) {
  if (candidates.empty()) {
    return sign;
  }
  std::ranges::stable_sort(candidates, std::greater{}, &Placement::rank);
  Placement chosen = *candidates.front();
  std::set<std::string_view> images{candidates.front()->origin.image};
  for (const Placement* other : candidates) {
    if (class_of(other->basis) == class_of(chosen.basis) &&
        images.insert(other->origin.image).second) {
      combine(chosen, *other);
    }
  }
  if (sign) {
    combine(chosen, *sign);
  }
  return chosen;
}

std::vector<WrittenCrontab> choose_written_crontabs(std::vector<const WrittenCrontab*> candidates) {
  std::ranges::stable_sort(candidates, std::greater{},
                           [](const WrittenCrontab* each) { return each->placement.rank(); });
  // A command belongs to one machine. There it may print several texts, as in a function.
  std::map<std::size_t, const Machine*> machine_of_command;
  std::set<std::pair<std::size_t, std::string_view>> taken;
  std::vector<WrittenCrontab> chosen;
  for (const WrittenCrontab* candidate : candidates) {
    const Machine* machine = candidate->placement.origin.machine.get();
    std::vector<ContentPart> parts;
    std::vector<std::pair<std::size_t, std::string_view>> texts;
    for (const ContentPart& part : candidate->parts) {
      const auto& printed = std::get<Content::Printed>(part.content->node);
      const std::size_t command = printed.command.span.begin;
      const bool is_ours =
          machine_of_command.try_emplace(command, machine).first->second == machine;
      if (is_ours && !taken.contains({command, printed.value.text()})) {
        parts.push_back(part);
        texts.emplace_back(command, printed.value.text());
      }
    }
    taken.insert(texts.begin(), texts.end());
    if (parts.empty()) {
      continue;
    }
    const bool has_all = parts.size() == candidate->parts.size();
    chosen.push_back({candidate->placement, candidate->file, std::move(parts),
                      candidate->is_whole && has_all, candidate->name});
    chosen.back().placement.has_other_lines = candidate->placement.has_other_lines || !has_all;
  }
  std::ranges::stable_sort(chosen, {}, [](const WrittenCrontab& each) {
    return std::get<Content::Printed>(each.parts.front().content->node).command.span.begin;
  });
  return chosen;
}

}  // namespace cronlint
