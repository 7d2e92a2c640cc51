#pragma once

#include "rules/engine/builtin_rule.hpp"

namespace cronlint {

/// A rule about shell text. It is shown the job's command, and then each `sh -c` string in it.
class CommandRule : public BuiltinRule {
 public:
  void check_job(const Job& /*job*/) override {
    for (const JobScript& each : command().scripts()) {
      script_ = &each;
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
  /// For a message: as the file has it.
  [[nodiscard]] std::string quote_word(Span span) const {
    return quote(script_->to_source(span).of(scan().source.text));
  }

  Diagnostic& report_word(Span span, std::string message, std::optional<Fix> fix = {}) {
    Diagnostic& diagnostic = report(script_->to_source(span), std::move(message));
    diagnostic.fix = fix ? script_->to_source(std::move(*fix)) : std::nullopt;
    return diagnostic;
  }

 private:
  const JobScript* script_ = nullptr;
};

}  // namespace cronlint
