#include "tests/fuzz/targets.hpp"

#include <algorithm>
#include <map>
#include <stdexcept>
#include <utility>

#include "core/claim/contradiction.hpp"
#include "core/claim/everyday.hpp"
#include "core/phrase/conversion.hpp"
#include "core/phrase/evaluation.hpp"
#include "core/schedule/parse_cron.hpp"
#include "core/text/ascii.hpp"
#include "core/text/printable.hpp"
#include "linter/commands/lone_schedule.hpp"
#include "linter/installs/repository.hpp"
#include "linter/lsp/framing.hpp"
#include "linter/lsp/server.hpp"
#include "linter/report/reporter.hpp"
#include "linter/sources/checker.hpp"
#include "linter/sources/embedded_sources.hpp"
#include "linter/tree/memory_tree.hpp"
#include "tests/support/daemon_model.hpp"
#include "tests/support/faulty_job_files.hpp"
#include "tests/support/fix_safety.hpp"
#include "tests/support/fixing.hpp"
#include "tests/support/safe_fixes.hpp"

namespace cronlint::test {
namespace {

constexpr Instant fuzzing_now{std::chrono::seconds{1'800'000'000}};

void require(bool holds, std::string_view property) {
  if (!holds) {
    throw std::logic_error("does not hold: " + std::string(property));
  }
}

void require_inside(Span span, std::string_view text) {
  require(span.begin <= span.end && span.end <= text.size(), "spans lie inside the text");
}

void check_diagnostics(const std::vector<Diagnostic>& diagnostics, const SourceText& source) {
  for (const Diagnostic& diagnostic : diagnostics) {
    require_inside(diagnostic.span, source.text);
    require(printable(diagnostic.message + diagnostic.help) == diagnostic.message + diagnostic.help,
            "messages are printable");
    std::size_t end = 0;
    for (const Edit& edit : diagnostic.fix ? diagnostic.fix->edits : std::vector<Edit>{}) {
      require_inside(edit.span, source.text);
      require(std::exchange(end, edit.span.end) <= edit.span.begin, "edits are in order");
    }
  }
  require(diagnostics.empty() ==
              make_rich_reporter({ColumnUnit::display})->render({"", source, diagnostics}).empty(),
          "findings are shown");
}

void check_lone_schedule(std::string_view input, const Dialect& dialect) {
  const LoneSchedule lone(std::string(input),
                          {.dialect = std::string(dialect.name), .now = fuzzing_now});
  check_diagnostics(lone.diagnostics(), lone.source());
  if (lone.analysis().has_times && lone.reading().verdict != Verdict::refused) {
    const Recurrence recurrence = to_recurrence(lone.reading().timetable);
    const auto run = next_run(recurrence, {}, fuzzing_now);
    require(!run || previous_run(recurrence, {}, *run + std::chrono::seconds{1}) == run,
            "both directions find a run");
    require(!run || !describe_fate(lone.analysis()).starts_with("never"),
            "what runs is not called never");
  }
}

void fuzz_schedule(std::string_view input) {
  if (const auto schedule = parse_cron(input).schedule) {
    const auto again = parse_cron(to_string(*schedule)).schedule;
    require(again == schedule, "printing round-trips");
  }
  static_cast<void>(phrase::from_cron(input));
  for (const Dialect* dialect : all_dialects()) {
    check_lone_schedule(input, *dialect);
  }
}

void fuzz_everyday(std::string_view input) {
  const Timetable timetable = timetable_of(parse_cron("10 3,15 * * 1").schedule.value());
  const std::vector<claim::Statement> statements = claim::find_statements(input);
  for (const claim::Statement& statement : statements) {
    require_inside(statement.span, input);
  }
  const claim::Statement* untrue = claim::find_untrue(statements, timetable, "UTC");
  require(untrue == nullptr || untrue->is_firm, "only a firm statement accuses");
  const auto read = claim::read_phrase(input, &timetable);
  if (!read) {
    require_inside(read.error().span.value_or(Span{}), input);
  } else if (const auto fields = phrase::exact_cron(*read)) {
    require(parse_cron(*fields).schedule.has_value(), "an everyday phrase converts to a schedule");
  }
}

void fuzz_phrase(std::string_view input) {
  fuzz_everyday(input);
  const auto parsed = phrase::parse(input);
  if (!parsed) {
    require_inside(parsed.error().span.value_or(Span{}), input);
    require(!contains(phrase::display(parsed.error(), input), '\x1B'), "errors are printable");
    return;
  }
  const auto again = phrase::parse(phrase::to_string(*parsed));
  require(again && *again == *parsed, "printing round-trips");
  const auto fields = phrase::to_cron(*parsed);
  require(!fields || parse_cron(*fields).schedule, "a converted phrase is a schedule");
  if (const auto zone = phrase::zone_of(*parsed)) {
    const Recurrence recurrence = phrase::to_recurrence(*parsed, {2027, 1, 15});
    const auto run = next_run(recurrence, *zone, fuzzing_now);
    require(!run || runs_at(recurrence, *zone, *run), "a run matches");
  }
}

void fuzz_shell(std::string_view input) {
  shell::Script script;
  shell::parse(input, script);
  require_inside(script.error ? script.error->span : Span{}, input);
  for (const shell::Command& command : script.commands) {
    require_inside(shell::find_call(input, script, command).script.value_or(Span{}), input);
    for (const Span word : script.words_of(command)) {
      require_inside(word, input);
      const MappedText value = shell::unquote(input, script, word);
      const Span back = value.map.to_origin(Span{0, value.text.size()});
      require(word.begin <= back.begin && back.end <= word.end, "a value leads back to its word");
    }
    for (const shell::Redirection& redirection : script.redirections_of(command)) {
      require_inside(redirection.span, input);
    }
  }
  for (const shell::Bashism& bashism : script.bashisms) {
    require_inside(bashism.span, input);
  }
}

/// Follows the input as each kind of installer. They may start and copy each other.
void fuzz_dockerfile(std::string_view input) {
  MemoryTree tree;
  tree.put("/app/jobs", "@daily true\n");
  for (const std::string name : {"Dockerfile", "compose.yml", "start.sh", "app.spec", "Makefile"}) {
    tree.put("/app/" + name, std::string(input));
  }
  Repository repository(tree, "/app");
  const auto placement = repository.place("/app/jobs");
  if (!placement) {
    return;
  }
  require(printable(placement->reason) == placement->reason, "reasons are printable");
  if (placement->instruction) {
    require_inside(placement->instruction->span, input);
  }
}

void fuzz_lsp(std::string_view input) {
  const Options options{.no_config = true};
  const auto converse = [&](std::string_view stream, std::size_t piece) {
    std::string replies;
    const auto server =
        lsp::make_server(options, [&](std::string_view bytes) { replies += bytes; });
    // In the project's own folder, each check would follow the project's scripts.
    server->receive(lsp::frame(
        R"({"id":0,"method":"initialize","params":{"rootUri":"file:///nonexistent/a/b"}})"));
    server->receive(lsp::frame(
        R"({"method":"textDocument/didOpen","params":{"textDocument":{"uri":"u","text":"5/9 0 30 2 * a\n"}}})"));
    for (std::size_t offset = 0; offset < stream.size(); offset += piece) {
      server->receive(stream.substr(offset, piece));
    }
    lsp::FrameReader reader;
    reader.feed(replies);
    std::size_t framed = 0;
    std::size_t count = 0;
    for (; const auto body = reader.next(); ++count) {
      framed += *body ? lsp::frame(**body).size() : 0;
    }
    require(framed == replies.size(), "there is nothing but protocol in the output");
    return count;
  };
  require(converse(input, input.size()) == converse(input, 7),
          "it does not matter how the stream is cut up");
  // A mutation seldom keeps the length right, so this reaches what is behind the framing.
  converse(lsp::frame(input.substr(std::min(input.find('{'), input.size()))), 1000);
}

/// Where a comment in the text may state a daemon or a kind, the test states one itself. That beats
/// any comment, so the test need not read comments exactly as cronlint does.
Stated state_for(std::string_view text) {
  Stated stated;
  if (const std::size_t key = text.find("dialect"); key != std::string_view::npos) {
    stated.daemon = modelled_daemons.front();
    for (const std::string_view daemon : modelled_daemons) {
      if (contains(text.substr(key), daemon)) {
        stated.daemon = daemon;
      }
    }
  }
  if (contains(text, "kind")) {
    stated.kind = contains(text, "system") ? Kind::system : Kind::user;
  }
  return stated;
}

void check_safe_fixes(const SourceText& source) {
  const Stated stated = state_for(source.text);
  const Settings settings{.dialect = stated.daemon, .kind = stated.kind, .now = fuzzing_now};
  const auto safe = fix_all(source, settings, Safety::safe);
  require(static_cast<bool>(safe), "a fixed file is within the limits");
  const Harm harm = find_harm(source, safe->source, stated);
  require(harm.description.empty(), "safe fixes do no harm, but " + harm.description);
}

/// Only of a generated file does the test know what it installs. The input's bytes steer the
/// generator, and its last line, if that is printable ASCII, is added to each command.
void check_safe_fixes_of_generated_files(std::string_view input) {
  std::string_view arguments = input.substr(input.rfind('\n') + 1);
  if (!consists_of(arguments, [](char byte) { return byte >= ' ' && byte <= '~'; })) {
    arguments = {};
  }
  for (const std::string_view source : generated_sources) {
    Choices choices(input);
    const JobFile file = faulty_job_file(source, choices, arguments);
    const std::string fixed = with_safe_fixes(file.name, file.text());
    const Harm harm = find_file_harm(file, fixed);
    require(harm.description.empty(), "safe fixes do no harm, but " + harm.description + "\n" +
                                          file.text() + "became\n" + fixed);
  }
}

}  // namespace

void fuzz_lint(std::string_view input) {
  const SourceText source = decode(std::string(input));
  require(encode(source) == input, "decoding loses nothing");
  Settings settings{.now = fuzzing_now};
  const auto report = lint(source, settings);
  if (!report) {
    return;
  }
  check_diagnostics(report->diagnostics, source);
  settings.dialect = report->dialect;
  const auto bold = fix_all(source, settings, Safety::unsafe);
  require(
      !bold || std::ranges::none_of(bold->report.diagnostics,
                                    [](const Diagnostic& left) { return left.fix.has_value(); }),
      "fixes converge");
  check_safe_fixes(source);
}

void fuzz_sources(std::string_view input) {
  const SourceText file = decode(std::string(input));
  for (const EmbeddedSource& each : embedded_sources) {
    const Checker checker{&each.source, {.path = "/nowhere/file", .now = fuzzing_now}};
    const auto report = checker.check(file);
    if (!report) {
      continue;
    }
    for (const Diagnostic& diagnostic : report->diagnostics) {
      require_inside(diagnostic.span, file.text);
    }
    const auto fixed = checker.fix(file, Safety::unsafe);
    require(!fixed || checker.job_sets_in(fixed->source)->all().size() ==
                          checker.job_sets_in(file)->all().size(),
            "fixes lose no job");
  }
  check_safe_fixes_of_generated_files(input);
}

FuzzTarget find_fuzz_target(std::string_view name) {
  const std::map<std::string_view, FuzzTarget> targets{
      {"lint", fuzz_lint},      {"schedule", fuzz_schedule},     {"phrase", fuzz_phrase},
      {"shell", fuzz_shell},    {"dockerfile", fuzz_dockerfile}, {"lsp", fuzz_lsp},
      {"sources", fuzz_sources}};
  return targets.contains(name) ? targets.at(name) : nullptr;
}

}  // namespace cronlint::test
