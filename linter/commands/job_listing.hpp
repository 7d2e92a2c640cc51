#pragma once

#include <memory>
#include <span>

#include "core/crontab/entry.hpp"
#include "core/time/zone.hpp"
#include "linter/report/paint.hpp"
#include "linter/request/failure.hpp"

namespace cronlint {

struct ListedJob {
  std::size_t line = 0;
  std::string schedule;
  /// Unset where the schedule is faulty or holds a placeholder.
  std::optional<std::string> description;
  /// What there is to say in its place.
  std::string remark;
  std::optional<Instant> next;
  /// Its user column, or whose spool file it is in.
  std::optional<std::string> user;
  std::string command;
};

struct ListedFile {
  std::string name;
  std::string_view source;
  std::string_view dialect;
  Kind kind = Kind::user;
  std::string reason;
  bool has_errors = false;
};

/// One format of `cronlint list`. It prints as it goes.
class JobListing {
 public:
  virtual ~JobListing() = default;

  /// Its jobs follow.
  virtual void add_file(const ListedFile& file) = 0;
  virtual void add_job(ListedJob job) = 0;
  /// One in /etc/cron.daily or its siblings.
  virtual void add_script(std::string_view /*path*/, bool /*is_skipped*/) {}
  virtual void finish(std::span<const Failure> failures) = 0;
};

/// Both give times in `zone`.
std::unique_ptr<JobListing> make_json_listing(const Zone& zone);
/// With a width of zero, no line is cut.
std::unique_ptr<JobListing> make_table_listing(const Zone& zone, std::size_t width, Paint paint);

}  // namespace cronlint
