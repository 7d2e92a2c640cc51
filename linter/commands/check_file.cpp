#include "linter/commands/check_file.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "core/crontab/kind.hpp"
#include "core/crontab/places.hpp"
#include "core/text/ascii.hpp"
#include "linter/system/file_io.hpp"
#include "linter/system/log.hpp"
#include "linter/system/paths.hpp"
#include "linter/tree/paths.hpp"

namespace cronlint {
namespace {

/// Only for this machine's own spool is there a command to give.
std::string spool_advice(const Target& target, const Options& options) {
  const std::string_view user = base_name(target.name);
  const bool is_plain =
      consists_of(user, [](char byte) { return is_identifier(byte) || contains(".-", byte); });
  if (target.installation == nullptr || real_path(options.root.value_or("/")) != "/" || !is_plain) {
    return "fix the file that it is installed from";
  }
  return fmt::format(
      "use: crontab -u {0} -l > jobs.cron && cronlint --kind user --fix jobs.cron && "
      "crontab -u {0} jobs.cron",
      user);
}

std::optional<Failure> save_fixes(const Target& target, const SourceText& before,
                                  const SourceText& after, const Options& options) {
  // The daemon would not notice the change, and crontab(1) may be writing the file too.
  const std::string real = real_path(target.location());
  const bool is_spool =
      target.installation != nullptr
          ? target.installation->place == Place::spool
          : place_of(real) == Place::spool || contains(real, join_path(shared_spool, ""));
  if (is_spool) {
    return Failure{fmt::format("{}: a spool file is not rewritten in place; {}",
                               printable(target.name), spool_advice(target, options))};
  }
  return replace_file(target.location(), encode(before), encode(after));
}

std::string list_changes(std::string_view name, const Fixed& fixed) {
  std::string text;
  for (const Change& change : fixed.changes) {
    text += fmt::format("fixed {} line {}: {}\n", printable(name), change.line,
                        printable(change.title));
  }
  const std::size_t untold = fixed.count - fixed.changes.size();
  return untold == 0 ? text : fmt::format("{}fixed {} more in {}\n", text, untold, printable(name));
}

void record(const Target& target, const SourceText& source, const Report& report,
            const CheckContext& context, FileOutcome& outcome) {
  program_log().info("{}: dialect {}, kind {}", target.name, report.dialect,
                     to_string(report.kind));
  outcome.tallies.files =
      target.origin == Target::Origin::unread && report.diagnostics.empty() ? 0 : 1;
  outcome.tallies.diagnostics = report.omitted;
  outcome.tallies.has_omissions = report.omitted != decltype(report.omitted){};
  const auto least =
      parse_severity(context.options.fail_on.value_or(target.config->fail_on.value_or("error")));
  for (const Diagnostic& diagnostic : report.diagnostics) {
    outcome.tallies.has_failed =
        outcome.tallies.has_failed || (least && diagnostic.severity >= *least);
    ++outcome.tallies.diagnostics.at(static_cast<std::size_t>(diagnostic.severity));
    if (diagnostic.fix) {
      ++outcome.tallies.fixable.at(static_cast<std::size_t>(diagnostic.fix->safety));
    }
  }
  if (!report.diagnostics.empty()) {
    outcome.report =
        context.reporter.render({context.naming.in_report(target), source, report.diagnostics});
  }
}

}  // namespace

Tallies& Tallies::operator+=(const Tallies& other) {
  files += other.files;
  fixed += other.fixed;
  has_omissions = has_omissions || other.has_omissions;
  has_failed = has_failed || other.has_failed;
  std::ranges::transform(diagnostics, other.diagnostics, diagnostics.begin(), std::plus{});
  std::ranges::transform(fixable, other.fixable, fixable.begin(), std::plus{});
  return *this;
}

FileOutcome check_file(const Target& target, const SourceText& source, const Checker& checker,
                       const CheckContext& context) {
  const Options& options = context.options;
  FileOutcome outcome;
  const bool is_to_be_fixed = options.fix && !target.is_only_dependent;
  const auto fixed = is_to_be_fixed ? checker.fix(source, *options.fix) : Refusal{};
  if (is_to_be_fixed && !fixed) {
    outcome.failure = Failure{
        fmt::format("{}: not fixed, since then {}", printable(target.name), fixed.error().message)};
  } else if (fixed) {
    if (options.diff) {
      if (fixed->count > 0) {
        outcome.patch.emplace(encode(source), encode(fixed->source));
      }
    } else if (target.origin == Target::Origin::standard_input) {
      outcome.output = encode(fixed->source);
    } else if (fixed->count > 0) {
      outcome.failure = save_fixes(target, source, fixed->source, options);
    }
    if (!options.diff && !outcome.failure) {
      outcome.tallies.fixed = fixed->count;
      outcome.changes = outcome.output ? "" : list_changes(target.name, *fixed);
      record(target, fixed->source, fixed->report, context, outcome);
      return outcome;
    }
  }
  if (const auto report = checker.check(source)) {
    record(target, source, *report, context, outcome);
  } else {
    outcome.failure =
        Failure{fmt::format("{}: {}", printable(target.name), report.error().message)};
  }
  return outcome;
}

}  // namespace cronlint
