#include "linter/sources/job_set_builder.hpp"

#include <fmt/format.h>

#include "rules/analysis/consequence.hpp"
#include "rules/machine/file_names.hpp"

namespace cronlint {

JobSetBuilder::JobSetBuilder(const FileComments& file, const Settings& settings, std::size_t offset)
    : file_(file),
      job_set_{.settings = settings,
               .embedding = std::make_unique<Embedding>(),
               .shared = file.directives_for(offset)} {
  // What the file's own name and place tell is not about its jobs.
  job_set_.settings.kind.reset();
  job_set_.settings.destination = nullptr;
  job_set_.settings.embedding = job_set_.embedding.get();
  add_comments(job_set_.shared);
}

void JobSetBuilder::begin_schedule(std::string_view dialect) {
  job_set_.settings.dialect = dialect;
  job_set_.settings.scope = Scope::schedule;
  job_set_.embedding->schedule_begin = size();
}

void JobSetBuilder::make_lines(std::optional<Kind> kind) {
  job_set_.settings.scope = Scope::line;
  job_set_.settings.default_kind = kind;
}

void JobSetBuilder::name_crontab(Span origin) {
  job_set_.embedding->name = {size(), size() + 1};
  add_implied("#", origin);
  end_line();
}

void JobSetBuilder::note_comment_place(std::size_t offset) {
  job_set_.comment_places[size()] = file_.line_at(offset).begin;
}

void JobSetBuilder::add_comments(const std::vector<Span>& comments) {
  for (const Span comment : comments) {
    text_.copy(file_.text(), comment);
    end_line();
  }
}

void JobSetBuilder::add_implied(std::string_view text, Span origin) {
  text_.put(text, origin, [](std::string_view /*text*/) { return std::optional<std::string>{}; });
}

void JobSetBuilder::end_line() {
  const std::size_t end = text_.map.to_origin(Span{size(), size()}).end;
  add_implied("\n", {end, end});
}

void JobSetBuilder::add_fault(std::string_view rule, Span origin, std::string message,
                              Severity severity) {
  job_set_.embedding->faults.push_back({rule, {size(), size() + 1}, std::move(message), severity});
  add_implied("#", origin);
  end_line();
}

void JobSetBuilder::check_bare_star(Span value) {
  if (byte_at(file_.text(), value.begin) == '*' &&
      contains("/ ,\r\n", byte_at(file_.text(), value.begin + 1))) {
    add_fault("invalid-syntax", {value.begin, value.begin + 1},
              "in YAML a value cannot begin with '*', so the file is refused; put it in quotes");
  }
}

void JobSetBuilder::check_file_name(std::string_view name, Span origin) {
  const Settings& settings = job_set_.settings;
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

JobSet JobSetBuilder::finish() {
  // Messages quote a placeholder as the file has it.
  std::string shown = text_.text;
  for (std::size_t offset = 0; (offset = text_.text.find(opaque_byte, offset)) != std::string::npos;
       ++offset) {
    const char written = byte_at(file_.text(), text_.map.to_origin(Span{offset, offset + 1}).begin);
    shown[offset] = written == '\n' || written == '\r' ? ' ' : written;
  }
  job_set_.excerpt = SourceText{std::move(shown)};
  job_set_.embedding->masked = std::move(text_.text);
  job_set_.map = std::move(text_.map);
  return std::move(job_set_);
}

}  // namespace cronlint
