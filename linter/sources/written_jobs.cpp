// Turns what `echo`, `printf` and here-documents print into crontabs back into crontab text.

#include <algorithm>

#include "core/dialect/dialect.hpp"
#include "linter/installs/repository.hpp"
#include "linter/sources/embedded_sources.hpp"
#include "linter/sources/job_set_builder.hpp"
#include "linter/sources/placed_jobs.hpp"
#include "linter/tree/memory_tree.hpp"

namespace cronlint {
namespace {

const Content::Printed& printed_in(const ContentPart& part) {
  return std::get<Content::Printed>(part.content->node);
}

/// Else there is nothing to check or to list.
bool has_literal_line(const ContentPart& part) {
  return std::ranges::any_of(split(printed_in(part).value.text(), '\n'), [](std::string_view line) {
    const char first = byte_at(trim(line), 0);
    // As in "$SCHEDULE root /opt/job", but not in "$NAME=$VALUE" or "$LINE # tag".
    const std::size_t literal =
        skip(line, 0, [](char byte) { return byte == opaque_byte || is_blank(byte); });
    const bool is_job_after_unknown = first == opaque_byte && is_blank(line[literal - 1]) &&
                                      !contains("\n#=>", byte_at(line, literal));
    return is_job_after_unknown || (first != '\n' && first != '#' && first != opaque_byte);
  });
}

/// A repository that has this text at the file's path. That is a new one for piped text, and for a
/// fix that is being tried.
std::shared_ptr<Repository> repository_with(const SourceText& file,
                                            const Surroundings& surroundings) {
  static const MemoryTree no_files;
  if (surroundings.repository == nullptr) {
    return std::make_shared<Repository>(no_files, "/",
                                        RepositoryFile{surroundings.path, file.text});
  }
  if (surroundings.repository->adopt(surroundings.path, file.text)) {
    return surroundings.repository->shared_from_this();
  }
  return surroundings.repository->with_file({surroundings.path, file.text});
}

void add_printed_text(JobSetBuilder& builder, const FileComments& comments,
                      const ContentPart& part) {
  const Content::Printed& printed = printed_in(part);
  if (!builder.is_within_line()) {
    const std::size_t line = printed.command.span.begin;
    builder.note_comment_place(line);
    std::vector<Span> above = comments.above(line);
    // What stands above several lines is not about the first alone.
    if (std::ranges::count(printed.value.text(), '\n') > 1) {
      std::erase_if(above, [&](Span comment) { return !comments.is_for_us(comment); });
    }
    builder.add_comments(above);
  }
  MappedText text = printed.value.mapped;
  mask_replaced_text(text.text, *part.edits);
  builder.add(text);
  builder.job_set().printing_commands.push_back(printed.command.span);
  builder.job_set().printing_commands.push_back(printed.here_document);
}

JobSet make_job_set(const WrittenCrontab& crontab, const FileComments& comments, Settings settings,
                    bool is_dialect_configured) {
  const Placement& placement = crontab.placement;
  const Dialect* usual = find_dialect(settings.default_dialect);
  if (placement.kind == Kind::system && usual != nullptr && !usual->file.user_column) {
    // Then the file is for some other daemon.
    settings.default_dialect = "generic";
  }
  JobSetBuilder builder(comments, settings, printed_in(crontab.parts.front()).command.span.begin);
  builder.make_lines(placement.kind);
  if (crontab.is_whole) {
    builder.job_set().settings.scope = Scope::file;
  }
  apply_placement(builder.job_set(), std::make_shared<const Placement>(placement),
                  is_dialect_configured);
  builder.name_crontab(crontab.name.empty() ? printed_in(crontab.parts.front()).command.span
                                            : crontab.name);
  for (const ContentPart& part : crontab.parts) {
    add_printed_text(builder, comments, part);
  }
  return builder.finish();
}

}  // namespace

FoundJobSets find_written_jobs(FileType type, const SourceText& file, const Settings& settings,
                               const Surroundings& surroundings) {
  const std::shared_ptr<Repository> repository = repository_with(file, surroundings);
  const WrittenJobs jobs = repository->written_jobs(surroundings.path, type);
  FoundJobSets found;
  if (!jobs.excess.empty()) {
    found.give_up(jobs.excess);
  }
  if (jobs.crontabs.empty()) {
    return found;
  }
  const FileComments comments(file.text);
  for (const WrittenCrontab& crontab : jobs.crontabs) {
    if (!found.has_given_up() && std::ranges::any_of(crontab.parts, has_literal_line)) {
      JobSet job_set =
          make_job_set(crontab, comments, settings, surroundings.is_dialect_configured);
      job_set.repository = repository;
      found.add(std::move(job_set));
    }
  }
  return found;
}

}  // namespace cronlint
