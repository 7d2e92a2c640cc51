#include "linter/machine/content.hpp"

#include <algorithm>
#include <unordered_set>

namespace cronlint {

void TextEdits::add(const TextEdits& more) {
  constexpr std::size_t most_replaced_words = 64;
  is_filtered = is_filtered || more.is_filtered;
  strips_returns = strips_returns || more.strips_returns;
  fills_variables = fills_variables || more.fills_variables;
  is_rewritten = is_rewritten || more.is_rewritten;
  for (const std::string& word : more.replaced_words) {
    if (replaced_words.size() == most_replaced_words) {
      is_rewritten = true;
    } else if (std::ranges::count(replaced_words, word) == 0) {
      replaced_words.push_back(word);
    }
  }
}

const Content* ContentStore::join(const Content* first, const Content* second) {
  if (first == nullptr) {
    return second;
  }
  if (second == nullptr || (first == &unknown_ && second == &unknown_)) {
    return first;
  }
  return add({Content::Joined{first, second}, first->comes_from_cron || second->comes_from_cron});
}

const Content* ContentStore::either(const Content* earlier, const Content* later) {
  if (earlier == nullptr || earlier == &unknown_) {
    return later;
  }
  return add({Content::Either{earlier, later}});
}

const Content* ContentStore::edit(const Content* original, TextEdits edits) {
  if (original == nullptr || original == &unknown_) {
    return original;
  }
  return add({Content::Edited{original, std::move(edits)}, original->comes_from_cron});
}

const Content* ContentStore::from_cron(const Content* content) {
  return add({Content::Joined{content, nullptr}, true});
}

std::vector<std::vector<ContentPart>> list_versions(const Content* content) {
  static const Content unknown;
  // The tree may be as deep as a script is long, so this keeps its own stack.
  struct Pending {
    ContentPart part;
    bool begins_version = false;
  };
  std::vector<Pending> stack{{{content, std::make_shared<const TextEdits>()}}};
  std::vector<std::vector<ContentPart>> versions(1);
  std::unordered_set<const Content*> seen;
  while (!stack.empty()) {
    const auto [part, begins_version] = std::move(stack.back());
    stack.pop_back();
    if (begins_version) {
      versions.emplace_back();
    }
    if (part.content == nullptr) {
      continue;
    }
    if (!seen.insert(part.content).second) {
      versions.back().push_back({&unknown, part.edits});
    } else if (const auto* joined = std::get_if<Content::Joined>(&part.content->node)) {
      stack.push_back({{joined->second, part.edits}});
      stack.push_back({{joined->first, part.edits}});
    } else if (const auto* either = std::get_if<Content::Either>(&part.content->node)) {
      stack.push_back({{either->later, part.edits}, true});
      stack.push_back({{either->earlier, part.edits}});
    } else if (const auto* edited = std::get_if<Content::Edited>(&part.content->node)) {
      TextEdits edits = *part.edits;
      edits.add(edited->edits);
      stack.push_back({{edited->original, std::make_shared<const TextEdits>(std::move(edits))}});
    } else {
      versions.back().push_back(part);
    }
  }
  return versions;
}

}  // namespace cronlint
