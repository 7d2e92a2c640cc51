#include "linter/system/platform.hpp"

#include <algorithm>
#include <type_traits>

#include <grp.h>
#include <sys/types.h>
#include <unistd.h>

#include "core/text/ascii.hpp"

#if defined(__linux__)
#include <sys/xattr.h>
#elif defined(__APPLE__)
#include <copyfile.h>
#include <fcntl.h>
#include <sys/acl.h>
#endif

namespace cronlint {

#if defined(__linux__)

using GroupId = gid_t;

void copy_attributes(const std::string& path, int descriptor) {
  std::string names(65'536, '\0');
  std::string value(65'536, '\0');
  names.resize(static_cast<std::size_t>(
      std::max<ssize_t>(listxattr(path.c_str(), names.data(), names.size()), 0)));
  for (const std::string_view each : split(names, '\0')) {
    const std::string name(each);
    if (const ssize_t size = getxattr(path.c_str(), name.c_str(), value.data(), value.size());
        size >= 0) {
      fsetxattr(descriptor, name.c_str(), value.data(), static_cast<std::size_t>(size), 0);
    }
  }
}

bool has_access_list(const std::string& path) {
  return getxattr(path.c_str(), "system.posix_acl_access", nullptr, 0) > 0;
}

#elif defined(__APPLE__)

using GroupId = int;

void copy_attributes(const std::string& path, int descriptor) {
  if (const int original = open(path.c_str(), O_RDONLY | O_CLOEXEC); original >= 0) {
    fcopyfile(original, descriptor, nullptr, COPYFILE_ACL | COPYFILE_XATTR);
    close(original);
  }
}

bool has_access_list(const std::string& path) {
  acl_t list = acl_get_file(path.c_str(), ACL_TYPE_EXTENDED);
  return list != nullptr && acl_free(list) == 0;
}

#else

using GroupId = gid_t;

// Access lists are neither kept nor seen here.
void copy_attributes(const std::string& /*path*/, int /*descriptor*/) {}

bool has_access_list(const std::string& /*path*/) {
  return false;
}

#endif

std::vector<unsigned> groups_of(const std::string& user, unsigned own_group) {
  int count = 1024;
  std::vector<GroupId> groups(static_cast<std::size_t>(count));
  getgrouplist(user.c_str(), static_cast<GroupId>(own_group), groups.data(), &count);
  return {groups.begin(), groups.begin() + std::min<std::ptrdiff_t>(count, std::ssize(groups))};
}

}  // namespace cronlint
