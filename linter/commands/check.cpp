#include <utility>

#include <fmt/format.h>

#include "core/text/ascii.hpp"
#include "linter/analysis/analyse.hpp"
#include "linter/cli/make_request.hpp"
#include "linter/commands/check_file.hpp"
#include "linter/commands/commands.hpp"
#include "linter/report/diff.hpp"
#include "linter/system/disk_tree.hpp"
#include "linter/system/parallel.hpp"
#include "linter/system/paths.hpp"

namespace cronlint {
namespace {

std::string counted(std::size_t count, std::string_view noun, std::string_view plural = "s") {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : plural);
}

std::string summarize(const Tallies& tallies) {
  std::vector<std::string> found;
  for (const Severity severity : {Severity::error, Severity::warning, Severity::note}) {
    if (const std::size_t count = tallies.diagnostics.at(static_cast<std::size_t>(severity));
        count > 0) {
      found.push_back(counted(count, to_string(severity)));
    }
  }
  std::string summary =
      tallies.files == 0
          ? "no crontab found"
          : fmt::format("{} in {}", found.empty() ? "nothing to report" : join(found, ", "),
                        counted(tallies.files, "file"));
  summary +=
      tallies.fixed > 0 ? fmt::format(", after {}", counted(tallies.fixed, "fix", "es")) : "";
  const std::string_view or_more = tallies.has_omissions ? " or more" : "";
  summary += tallies.fixable[0] > 0
                 ? fmt::format("; {}{} fixable with --fix", tallies.fixable[0], or_more)
                 : "";
  summary += tallies.fixable[1] > 0
                 ? fmt::format("; {}{} with --unsafe-fixes", tallies.fixable[1], or_more)
                 : "";
  return summary + "\n";
}

class CheckRun {
 public:
  explicit CheckRun(const Options& options)
      : options_(options),
        is_filter_(options.fix && !options.diff && reads_standard_input(options)),
        // Standard output is taken by the diff or the fixed text.
        stream_(is_filter_ || options.diff ? Stream::error : Stream::output),
        request_(make_request_with_files(options)),
        naming_(options) {}

  ExitStatus run() {
    analysis_ =
        analyse(disk_tree(), request_, [this](const AnalysedFile& file) { return check(file); },
                {.after_search = [this](const Analysis& found) { return prepare(found); },
                 .for_each = for_each_in_parallel});
    if (options_.diff) {
      write_patches(analysis_.targets);
    }
    return report();
  }

 private:
  std::optional<Failure> prepare(const Analysis& found) {
    reporter_ = options_.make_reporter(stream_, found.known_rules);
    if (is_filter_ && (options_.arguments.size() > 1 || options_.root)) {
      return Failure{"standard input cannot be fixed together with files"};
    }
    outcomes_.resize(found.targets.size());
    return std::nullopt;
  }

  /// It runs on several threads at once, and so writes only the file's own outcome.
  std::optional<Failure> check(const AnalysedFile& file) {
    FileOutcome& outcome = outcomes_[file.index];
    if (file.checker != nullptr) {
      outcome = check_file(file.target, file.text, *file.checker, {options_, *reporter_, naming_});
      return outcome.failure;
    }
    if (is_filter_) {
      outcome.output = encode(file.text);
    }
    if (!options_.force_exclude) {
      outcome.notice = file.notice;
    }
    return std::nullopt;
  }

  void write_patches(const std::vector<Target>& targets) {
    std::vector<const Target*> patched;
    for (std::size_t index = 0; index < outcomes_.size(); ++index) {
      if (outcomes_[index].patch) {
        patched.push_back(&targets[index]);
      }
    }
    naming_.choose_patch_folder(patched);
    for (std::size_t index = 0; index < outcomes_.size(); ++index) {
      if (const auto patch = std::exchange(outcomes_[index].patch, std::nullopt)) {
        outcomes_[index].output =
            unified_diff(naming_.in_patch(targets[index]), patch->first, patch->second);
      }
    }
  }

  /// Off a terminal, silence means that crontabs were checked and are clean.
  [[nodiscard]] bool is_worth_a_summary(const Tallies& tallies) const {
    const bool has_news =
        tallies.diagnostics != decltype(tallies.diagnostics){} || tallies.fixed > 0;
    if (options_.quiet) {
      return false;
    }
    if (has_news || !analysis_.failures.empty()) {
      return has_news;
    }
    if (tallies.files > 0) {
      return is_terminal(Stream::error) && analysis_.notices.empty();
    }
    const auto has_notice = [](const FileOutcome& outcome) { return !outcome.notice.empty(); };
    return !options_.force_exclude && std::ranges::none_of(outcomes_, has_notice);
  }

  ExitStatus report() {
    const auto write = stream_ == Stream::output ? print : print_aside;
    Tallies tallies;
    std::string_view separator;
    write(reporter_->opening());
    for (const FileOutcome& outcome : outcomes_) {
      tallies += outcome.tallies;
      if (outcome.output) {
        print_content(*outcome.output);
      }
      if (!outcome.changes.empty() && !options_.quiet) {
        print_aside(outcome.changes);
      }
      if (!outcome.notice.empty()) {
        complain(outcome.notice);
      }
      if (!outcome.report.empty()) {
        write(std::exchange(separator, reporter_->separator()));
        write(outcome.report);
      }
    }
    write(reporter_->closing(analysis_.failures));
    for (const Failure& failure : analysis_.failures) {
      complain(failure.message);
    }
    std::ranges::for_each(analysis_.notices, complain);
    if (options_.diff && has_printed() && naming_.patch_folder() != absolute_path(".")) {
      complain("apply the patch in " + printable(naming_.patch_folder()));
    }
    if (is_worth_a_summary(tallies)) {
      print_aside(summarize(tallies));
    }
    if (!analysis_.failures.empty()) {
      return ExitStatus::failure;
    }
    return tallies.has_failed ? ExitStatus::findings : ExitStatus::clean;
  }

  const Options& options_;
  bool is_filter_;
  Stream stream_;
  std::unique_ptr<Reporter> reporter_;
  Request request_;
  Analysis analysis_;
  FileNaming naming_;
  std::vector<FileOutcome> outcomes_;
};

}  // namespace

ExitStatus run_check(const Options& options) {
  return CheckRun(options).run();
}

}  // namespace cronlint
