#include "linter/sources/piece_builder.hpp"

#include <fmt/format.h>

#include "rules/analysis/consequence.hpp"
#include "rules/machine/file_names.hpp"

namespace cronlint {

PieceBuilder::PieceBuilder(const FileComments& file, const Settings& settings, std::size_t offset)
    : file_(file),
      piece_{.settings = settings,
             .embedding = std::make_unique<Embedding>(),
             .shared = file.directives_for(offset)} {
  // What the file's own name and place tell is not about its jobs.
  piece_.settings.kind.reset();
  piece_.settings.destination = nullptr;
  piece_.settings.embedding = piece_.embedding.get();
  add_comments(piece_.shared);
}

void PieceBuilder::begin_schedule(std::string_view dialect) {
  piece_.settings.dialect = dialect;
  piece_.settings.scope = Scope::schedule;
  piece_.embedding->schedule_begin = size();
}

void PieceBuilder::make_lines(std::optional<Kind> kind) {
  piece_.settings.scope = Scope::line;
  piece_.settings.default_kind = kind;
}

void PieceBuilder::expect_other_lines() {
  for (const char* rule : {"unset-variable", "outside-default-path", "ignored-variable"}) {
    std::optional<Severity>& severity = piece_.settings.rules[rule].severity;
    severity = severity.value_or(Severity::note);
  }
}

void PieceBuilder::note_comment_place(std::size_t offset) {
  piece_.comment_places[size()] = file_.line_at(offset).begin;
}

void PieceBuilder::add_comments(const std::vector<Span>& comments) {
  for (const Span comment : comments) {
    text_.copy(file_.text(), comment);
    end_line();
  }
}

void PieceBuilder::add_implied(std::string_view text, Span origin) {
  text_.put(text, origin, [](std::string_view /*text*/) { return std::optional<std::string>{}; });
}

void PieceBuilder::end_line() {
  const std::size_t end = text_.map.to_origin(Span{size(), size()}).end;
  add_implied("\n", {end, end});
}

void PieceBuilder::add_fault(std::string_view rule, Span origin, std::string message,
                             Severity severity) {
  piece_.embedding->faults.push_back({rule, {size(), size() + 1}, std::move(message), severity});
  add_implied("#", origin);
  end_line();
}

void PieceBuilder::check_bare_star(Span value) {
  if (byte_at(file_.text(), value.begin) == '*' &&
      contains("/ ,\r\n", byte_at(file_.text(), value.begin + 1))) {
    add_fault("invalid-syntax", {value.begin, value.begin + 1},
              "in YAML a value cannot begin with '*', so the file is refused; put it in quotes");
  }
}

void PieceBuilder::check_file_name(std::string_view name, Span origin) {
  const Settings& settings = piece_.settings;
  const Dialect* dialect = find_dialect(settings.dialect.value_or(settings.default_dialect));
  std::string known(name);
  std::ranges::replace(known, opaque_byte, '_');
  if (dialect != nullptr && dialect->host.names == HostBehaviour::Names::plain_only &&
      !loads_name(dialect->host.names, known) && !is_parked_name(known)) {
    const auto skips = [&](const Dialect& daemon) {
      return daemon.host.names == dialect->host.names;
    };
    add_fault(
        "ignored-file-name", origin,
        fmt::format("{} skips a file of this name: it may hold only letters, digits, '_' and '-'",
                    labels_of(daemons_behind(*dialect), skips)),
        dialect->is_exact() ? Severity::error : Severity::warning);
  }
}

Piece PieceBuilder::finish() {
  // Messages quote a placeholder as the file has it.
  std::string shown = text_.text;
  for (std::size_t offset = 0; (offset = text_.text.find(opaque_byte, offset)) != std::string::npos;
       ++offset) {
    const char written = byte_at(file_.text(), text_.map.to_origin(Span{offset, offset + 1}).begin);
    shown[offset] = written == '\n' || written == '\r' ? ' ' : written;
  }
  piece_.excerpt = SourceText{std::move(shown)};
  piece_.embedding->masked = std::move(text_.text);
  piece_.map = std::move(text_.map);
  return std::move(piece_);
}

}  // namespace cronlint
