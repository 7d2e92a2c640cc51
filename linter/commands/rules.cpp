#include <utility>

#include <fmt/format.h>

#include "core/text/ascii.hpp"
#include "core/text/fitting.hpp"
#include "core/text/suggestion.hpp"
#include "linter/commands/commands.hpp"
#include "linter/commands/rule_page.hpp"
#include "linter/commands/run_query.hpp"
#include "linter/report/paint.hpp"
#include "rules/registry.hpp"

namespace cronlint {
namespace {

std::size_t page_width() {
  constexpr std::size_t easiest_to_read = 80;
  return fitting_width(Stream::output) == 0
             ? easiest_to_read
             : std::clamp<std::size_t>(terminal_width(), 30, easiest_to_read);
}

std::string wrap_paragraph(std::string_view paragraph, std::size_t indent = 0) {
  return std::string(indent, ' ') + wrap_after(indent, paragraph, indent, page_width()) + "\n";
}

/// On a narrow terminal the summary goes below the name.
std::string render_rule_row(const RuleInfo& info, const Paint& paint) {
  constexpr std::size_t summary_column = 41;
  const std::size_t width = fitting_width(Stream::output);
  const std::string head =
      fmt::format("{} {:<8} {:<7}", paint.bold(fmt::format("{:<23}", info.name)), info.family,
                  info.on_by_default ? to_string(info.level) : "off");
  if (width != 0 && width < summary_column + 35) {
    return fmt::format("{}\n{}", head, wrap_paragraph(info.summary, 4));
  }
  return fmt::format("{} {}\n", head,
                     wrap_after(summary_column, info.summary, summary_column,
                                width == 0 ? std::string::npos : width));
}

std::string render_rule_page(const RuleInfo& info, const Paint& paint) {
  std::string text = fmt::format(
      "{}{}\n\n{}\n{}", paint.bold(info.name),
      wrap_after(info.name.size(), fmt::format(" ({})", rule_standing(info)), 0, page_width()),
      wrap_paragraph(info.summary),
      info.explanation.empty() ? "" : wrap_paragraph(info.explanation));
  for (const auto& [verdict, example] : {std::pair{"Bad", info.bad}, {"Good", info.good}}) {
    if (example.text.empty()) {
      continue;
    }
    text += "\n" + paint.bold(example_caption(verdict, example) + ":") + "\n";
    const std::string shown = show_example(example);
    for (const std::string_view line : split(shown, '\n')) {
      text += fmt::format(
          "    {}\n", fitting_width(Stream::output) == 0
                          ? std::string(line)
                          : cut_to_width(line, std::max<std::size_t>(terminal_width(), 30) - 4));
    }
  }
  for (const RuleOption& option : info.options) {
    text += fmt::format("\n{} (default {})\n{}", paint.bold(fmt::format("Option {}", option.name)),
                        option_standard(option), wrap_paragraph(option.meaning, 4));
  }
  return text;
}

ExitStatus show_rules(const Registry& rules, const Options& options) {
  const Paint paint{options.uses_color(Stream::output)};
  const std::string name = options.arguments.empty() ? "" : options.arguments.front();
  if (const RuleInfo* info = rules.find(name)) {
    print(render_rule_page(*info, paint));
    return ExitStatus::clean;
  }
  if (!name.empty() && rules.select(name).empty()) {
    return fail("unknown rule " + quote(name) + did_you_mean(name, rules.names()));
  }
  for (const RuleType& type : rules.types()) {
    const RuleInfo& info = *type.info;
    if (name.empty() || info.family == name) {
      print(render_rule_row(info, paint));
    }
  }
  return ExitStatus::clean;
}

}  // namespace

std::string show_example(const Example& example) {
  std::vector<std::string> lines;
  for (const std::string_view line :
       split(example.text.substr(0, example.text.find_last_not_of('\n') + 1), '\n')) {
    lines.push_back(excerpt(line, 80));
  }
  return join(lines, "\n") + (example.text.ends_with('\n') ? "" : "<end of file>");
}

std::string example_caption(std::string_view verdict, const Example& example) {
  if (example.path == Example{}.path) {
    return std::string(verdict);
  }
  return fmt::format(
      "{}, as {}{}", verdict, example.path,
      example.mode == Example{}.mode ? "" : fmt::format(" with mode {:04o}", example.mode));
}

std::string rule_standing(const RuleInfo& info) {
  return fmt::format("{}, {}{}", info.family, to_string(info.level),
                     info.on_by_default ? "" : ", off by default");
}

std::string option_standard(const RuleOption& option) {
  const auto& list = option.standard_list;
  return list ? join({list->begin(), list->end()}, ", ") : std::to_string(option.standard);
}

ExitStatus run_rules(const Options& options) {
  if (options.arguments.size() > 1) {
    return fail("rules takes one name at most");
  }
  // The list may be just what it takes to mend a configuration.
  const auto local = local_setup(options);
  const ExitStatus status = show_rules(local ? local->rules : *options.rules, options);
  return local ? status : local.error();
}

}  // namespace cronlint
