#include <algorithm>
#include <tuple>

#include <fmt/format.h>

#include "core/dialect/macros.hpp"
#include "core/schedule/parser.hpp"
#include "core/text/ascii.hpp"
#include "linter/lsp/features.hpp"
#include "linter/system/clock.hpp"

namespace cronlint::lsp {
namespace {

class CompletionList {
 public:
  CompletionList(const Document& document, std::size_t cursor)
      : document_(document),
        text_(std::string_view(document.source().text).substr(0, cursor)),
        line_(trim(text_, {text_.find_last_of("\r\n") + 1, cursor})) {}

  Json collect() {
    if (!line_.empty() && text_[line_.begin] == '#') {
      complete_comment();
    } else if (follows_zone_setting()) {
      begin_word("=:\"'");
      std::ranges::for_each(zone_names(), [&](const std::string& name) { offer(name); });
    } else if (document_.checker().source == &crontab_source) {
      complete_schedule(document_.dialect());
      complete_variable(document_.dialect());
    }
    return std::move(items_);
  }

 private:
  /// Items replace the word before the cursor, which begins after any of `separators`.
  void begin_word(const std::string& separators) {
    word_ = {text_.find_last_of(separators + " \t\r\n") + 1, text_.size()};
  }

  void offer(std::string_view label, std::string_view detail = {}) {
    constexpr int keyword = 14;
    items_.push_back({{"label", label},
                      {"kind", keyword},
                      {"detail", detail},
                      {"sortText", std::to_string(1000 + items_.size())},
                      {"textEdit", {{"range", document_.range(word_)}, {"newText", label}}}});
  }

  [[nodiscard]] bool follows_zone_setting() const {
    const std::string_view line = line_.of(text_);
    const std::size_t mark = line.find_first_of("=:");
    return mark != std::string_view::npos &&
           is_one_of(trim(line.substr(0, mark)), {"CRON_TZ", "TZ", "timeZone", "timezone"});
  }

  void complete_variable(const Dialect& dialect) {
    begin_word("");
    const VariableBehaviour& variables = dialect.variables;
    const bool is_first_word =
        line_.empty() || (word_.begin == line_.begin && consists_of(word_.of(text_), [](char byte) {
                            return is_letter(byte) || byte == '_';
                          }));
    for (const auto& [name, meaning, is_read] :
         {std::tuple{"MAILTO", "who gets the jobs' output",
                     dialect.command.mails_output || !dialect.is_exact() ||
                         variables.only_names.has("MAILTO")},
          {"PATH", "where programs are looked for", true},
          {"SHELL", "what runs the commands", true},
          {"CRON_TZ", "the zone of the schedules", variables.reads_cron_tz},
          {"RANDOM_DELAY", "the most minutes that jobs start late",
           variables.reads_random_delay}}) {
      if (is_first_word && is_read && variables.are_supported) {
        offer(fmt::format("{}=", name), meaning);
      }
    }
  }

  void complete_comment() {
    begin_word("#:=,");
    const auto directive = labelled_text(text_, {line_.begin, text_.size()}, "cronlint");
    if (!directive) {
      if (skip(text_, line_.begin + 1, is_blank) == word_.begin) {
        offer("cronlint: ", "a directive");
        offer("schedule: ", "when the next job is meant to run");
      }
      return;
    }
    const std::string_view before =
        trim(Span{std::min(directive->begin, word_.begin), word_.begin}.of(text_));
    if (before.ends_with("dialect=")) {
      std::ranges::for_each(dialect_names(), [&](std::string_view name) { offer(name); });
    } else if (before.ends_with("kind=")) {
      offer("user");
      offer("system", "a user follows the schedule");
    } else if (before.ends_with('=') || before.ends_with(',')) {
      for (const std::string_view name : document_.checker().rules->names()) {
        const RuleInfo* rule = document_.checker().rules->find(name);
        offer(name, rule != nullptr ? rule->summary : "a family of rules");
      }
    } else {
      std::ranges::for_each(directive_keys,
                            [&](std::string_view key) { offer(std::string(key) + "="); });
    }
  }

  void complete_schedule(const Dialect& dialect) {
    begin_word("");
    const std::string_view before = Span{std::min(line_.begin, word_.begin), word_.begin}.of(text_);
    const std::size_t fields = split_fields(before).size();
    if (fields == 0 && (word_.empty() || text_[word_.begin] == '@')) {
      for (const auto macros : {all_macros(), dialect.schedule.own_macros}) {
        for (const Macro& macro : macros) {
          if (knows_macro(dialect, macro)) {
            offer(macro.name, macro.schedule.empty() ? "at start-up" : macro.schedule);
          }
        }
      }
    }
    const std::size_t index = fields + (dialect.schedule.fewest_fields() == 5 ? 1 : 0);
    if (index < all_field_kinds.size() && dialect.schedule.names && !before.starts_with('@') &&
        !contains(before, '=')) {
      begin_word(",-");
      std::ranges::for_each(short_names(all_field_kinds.at(index)),
                            [&](std::string_view name) { offer(name); });
    }
  }

  const Document& document_;
  /// Up to the cursor.
  std::string_view text_;
  Span line_;
  Span word_;
  Json items_ = Json::array();
};

}  // namespace

Json completions(const Document& document, const Input& params) {
  return CompletionList(document, document.offset(params.at("position"))).collect();
}

}  // namespace cronlint::lsp
