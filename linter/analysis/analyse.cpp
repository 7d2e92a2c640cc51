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

void log_placement(const Log& log, const Target& target, const Placement* placement) {
  if (placement == nullptr) {
    return;
  }
  log.info("{}: {}", target.name, placement->reason);
  for (const std::string& step : placement->steps) {
    log.info("{}:   {}", target.name, step);
  }
}

std::optional<Failure> analyse_target(const FileTree& tree, const Request& request,
                                      const Analysis& analysis, std::size_t index,
                                      const TakeFile& take) {
  const Target& target = analysis.targets[index];
  const auto read = read_target(tree, request, target, analysis.discovery->repository());
  if (!read) {
    return read.error();
  }
  const Discovery& discovery = *analysis.discovery;
  if (read->is_crontab) {
    const Checker checker = discovery.checker_for(target, read->text, crontab_source);
    log_placement(request.log, target, checker.surroundings.placement.get());
    return take({index, target, read->text, &checker});
  }
  if (!read->sources.empty()) {
    Checker checker = discovery.checker_for(target, read->text, *read->sources.front());
    if (checker.choose_sources(read->text, read->sources)) {
      for (const JobSet& job_set : checker.parsed->job_sets.all()) {
        log_placement(request.log, target, job_set.placement.get());
      }
      return take({index, target, read->text, &checker});
    }
  }
  request.log.detail("passing over {}, which holds no job", target.name);
  return take({index, target, read->text, nullptr, read->notice});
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
  Repository& repository = analysis.discovery->repository();
  if (request.document) {
    analysis.dependents = repository.dependents(request.document->path);
  } else {
    for (std::string& message : repository.untold_excesses()) {
      analysis.failures.push_back({std::move(message)});
    }
  }
  return analysis;
}

}  // namespace cronlint
