#pragma once

#include "core/text/edits.hpp"
#include "rules/analysis/surroundings.hpp"
#include "rules/engine/builtin_rule.hpp"

namespace cronlint {

/// A rule about shell text. It is shown the job's command, and then each `sh -c` string in it.
class CommandRule : public BuiltinRule {
 public:
  void check_job(const Job& /*job*/) override {
    for (script_ = &command().own(); script_ != nullptr; script_ = script_->next) {
      check_script();
    }
  }

 protected:
  virtual void check_script() {
    for (const shell::Call& call : script().calls) {
      check_call(call);
    }
  }
  virtual void check_call(const shell::Call& /*call*/) {}

  /// The spans and fixes below refer to this script's text.
  [[nodiscard]] const JobScript& script() const { return *script_; }
  [[nodiscard]] const shell::Script& syntax() const { return script_->syntax; }
  [[nodiscard]] std::string_view word(Span span) const { return script_->word(span); }
  [[nodiscard]] const shell::ProgramFact* find_fact(const shell::Call& call,
                                                    shell::Fact fact) const {
    return call.may_be(fact) ? shell::find_fact(script_->text, call, fact) : nullptr;
  }
  [[nodiscard]] bool has_option(const shell::Call& call, WordList options) const {
    return shell::has_option(script_->text, call, options);
  }
  /// Whether the shell or a template fills in a part of the word.
  [[nodiscard]] bool is_open(Span span) const { return has_placeholder(script_->value(span)); }
  /// For a message: as the file has it.
  [[nodiscard]] std::string quote_word(Span span) const {
    return quote(script_->to_source(span).of(scan().source.text));
  }

  [[gnu::cold]] Diagnostic& report_word(Span span, std::string message,
                                        std::optional<Fix> fix = {}) {
    Diagnostic& diagnostic = report(script_->to_source(span), std::move(message));
    diagnostic.fix = fix ? script_->to_source(std::move(*fix)) : std::nullopt;
    return diagnostic;
  }

 private:
  const JobScript* script_ = nullptr;
};

}  // namespace cronlint
