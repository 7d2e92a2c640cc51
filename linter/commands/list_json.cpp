#include <memory>
#include <utility>

#include <fmt/format.h>

#include "core/crontab/kind.hpp"
#include "linter/commands/job_listing.hpp"
#include "linter/report/json.hpp"
#include "linter/system/console.hpp"

namespace cronlint {
namespace {

class JsonListing final : public JobListing {
 public:
  explicit JsonListing(Zone zone) : zone_(std::move(zone)) { print(R"({"version":1,"files":[)"); }

  void add_file(const ListedFile& file) override {
    std::string head = to_text({{"file", file.name},
                                {"source", file.source},
                                {"dialect", file.dialect},
                                {"kind", to_string(file.kind)},
                                {"reason", file.reason}});
    head.pop_back();
    print(fmt::format("{}\n{},\"jobs\":[", std::exchange(has_files_, true) ? "]}," : "", head));
    has_jobs_ = false;
  }

  void add_job(ListedJob job) override {
    const auto or_null = [](const std::optional<std::string>& text) {
      return text ? Json(*text) : Json{};
    };
    print(std::exchange(has_jobs_, true) ? ",\n" : "\n");
    print(to_text({{"line", job.line},
                   {"schedule", job.schedule},
                   {"description", or_null(job.description)},
                   {"next", job.next ? Json(zone_.format(*job.next)) : Json{}},
                   {"user", or_null(job.user)},
                   {"command", job.command}}));
  }

  void finish(std::span<const Failure> failures) override {
    Json listed = Json::array();
    for (const Failure& failure : failures) {
      listed.push_back({{"message", failure.message}});
    }
    print(fmt::format("{}\n],\"failures\":{}}}\n", has_files_ ? "]}" : "", to_text(listed)));
  }

 private:
  Zone zone_;
  bool has_files_ = false;
  bool has_jobs_ = false;
};

}  // namespace

std::unique_ptr<JobListing> make_json_listing(const Zone& zone) {
  return std::make_unique<JsonListing>(zone);
}

}  // namespace cronlint
