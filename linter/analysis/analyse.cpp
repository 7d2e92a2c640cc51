#include "linter/analysis/analyse.hpp"

#include "linter/discovery/discovery.hpp"

namespace cronlint {
namespace {

Analysis search_tree(const FileTree& tree, const Request& request) {
  const auto discovery = std::make_shared<Discovery>(tree, request);
  Analysis analysis;
  analysis.targets = discovery->find_targets();
  analysis.failures = discovery->failures();
  analysis.notices = discovery->notices();
  analysis.known_rules = discovery->known_rules();
  analysis.config_stamp = discovery->config_stamp();
  analysis.discovery = discovery;
  return analysis;
}

std::optional<Failure> analyse_target(const FileTree& tree, const Request& request,
                                      const Analysis& analysis, std::size_t index,
                                      const TakeFile& take) {
  const Target& target = analysis.targets[index];
  const auto read = read_target(tree, request, target);
  if (!read) {
    return read.error();
  }
  if (read->source == nullptr) {
    return take({index, target, read->text, nullptr, read->notice});
  }
  const Checker checker = analysis.discovery->checker_for(target, *read->source);
  return take({index, target, read->text, &checker});
}

}  // namespace

Analysis analyse(const FileTree& tree, const Request& request, const TakeFile& take,
                 const AnalysisHooks& hooks) {
  Analysis analysis = search_tree(tree, request);
  if (hooks.after_search) {
    if (auto failure = hooks.after_search(analysis)) {
      analysis.failures.push_back(std::move(*failure));
      return analysis;
    }
  }

  // Each file has a slot of its own, so that threads need no lock and the order is fixed.
  std::vector<std::optional<Failure>> failures(analysis.targets.size());
  const auto work = [&](std::size_t index) {
    failures[index] = analyse_target(tree, request, analysis, index, take);
  };
  if (hooks.for_each) {
    hooks.for_each(failures.size(), work);
  } else {
    for (std::size_t index = 0; index < failures.size(); ++index) {
      work(index);
    }
  }
  for (std::optional<Failure>& failure : failures) {
    if (failure) {
      analysis.failures.push_back(std::move(*failure));
    }
  }
  return analysis;
}

}  // namespace cronlint
