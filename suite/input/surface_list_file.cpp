// A file with one surface on each line. Every line is checked before any work, and only the names are kept.
#include <algorithm>
#include <set>

#include "properties/sweep/sweep.hpp"
#include "suite/input/files.hpp"
#include "support/hash.hpp"
#include "surfaces/notation/divisor_text.hpp"

namespace nefcheck {
namespace {

constexpr std::size_t kMaxListedSurfaces = 10'000'000;

/// Without a comment, and without what a spreadsheet puts around a cell.
std::string_view name_on(std::string_view line) {
  for (std::size_t mark = line.find('#'); mark != std::string_view::npos; mark = line.find('#', mark + 1)) {
    if (mark == 0 || is_space(line[mark - 1])) line = line.substr(0, mark);
  }
  line = trim(line.substr(0, line.find_last_not_of(" \t,;") + 1));
  const bool is_quoted = line.size() >= 2 && line.front() == line.back() && (line[0] == '"' || line[0] == '\'');
  return is_quoted ? trim(line.substr(1, line.size() - 2)) : line;
}

class FileList : public SurfaceList {
 public:
  explicit FileList(SurfaceSource& source) : source_(source) {}

  void add(const std::string& given) {
    if (names_list(given)) throw InputError("a list cannot hold another; give both to --surfaces");
    // A range gives its members names of their own, but a file's surface is found only by its path.
    const std::vector<Target> targets = source_.targets({given});
    for (const Target& target : targets) {
      if (target.is_family())
        throw InputError(quote(given) + " is, or has, an infinite family; a list holds single surfaces");
      if (!names_.insert(target.name).second) continue;
      if (members_.size() == kMaxListedSurfaces) throw InputError("a list may have at most 10,000,000 surfaces");
      Integer depth;
      for (const Curve& curve : target.surface.data().known_curves)
        depth = std::max(depth, ceiling(target.surface.data().unscaled(-curve.square)));
      members_.push_back({targets.size() == 1 && names_file(given) ? given : target.name, target.surface.picard_rank(),
                          std::move(depth)});
      digest_ = mix_hash(digest_, stable_hash(names_file(given) ? surface_identity(target.surface) : target.name));
    }
  }

  void finish() {
    if (members_.empty()) throw InputError("it names no surface");
    std::ranges::stable_sort(members_, {}, [](const Member& member) { return std::tie(member.rank, member.depth); });
  }

  std::optional<std::size_t> count_up_to(std::size_t most, const Deadline& /*stop*/) override {
    return std::min(most, members_.size());
  }
  [[nodiscard]] Surface at(std::size_t place) const override { return source_.surface(members_.at(place).name); }
  [[nodiscard]] bool contains(const Surface& surface) const override { return names_.contains(surface.name()); }
  std::size_t count_typical() override { return members_.size(); }
  [[nodiscard]] std::string identity() const override { return std::to_string(digest_); }

 private:
  struct Member {
    std::string name;
    std::size_t rank;
    Integer depth;  ///< Minus the least square of a curve.
  };

  SurfaceSource& source_;
  std::vector<Member> members_;
  std::set<std::string> names_;
  std::uint64_t digest_ = 0;
};

}  // namespace

std::shared_ptr<SurfaceList> parse_surface_list(const std::string& text, const std::string& path, SurfaceSource& source,
                                                const Deadline& stop) {
  const auto list = std::make_shared<FileList>(source);
  const std::string plain = replace_all(replace_all(plain_text(text), "\r\n", "\n"), "\r", "\n");
  std::string_view rest = plain;
  for (std::size_t number = 1; !rest.empty(); ++number) {
    const std::string_view line = rest.substr(0, rest.find('\n'));
    rest.remove_prefix(std::min(line.size() + 1, rest.size()));
    const std::string name(name_on(line));
    if (name.empty() || lower_case(name) == "surface" || lower_case(name) == "surfaces") continue;
    if (stop.expired()) throw InputError("reading it was interrupted");
    try {
      list->add(relative_to(path, surface_name_in(source.convention, name)));
    } catch (const InputError& error) {
      const bool has_columns = !names_file(name) && name.find_first_of(":(") == std::string::npos &&
                               name.find_first_of(" \t,;") != std::string::npos;
      throw InputError("line " + std::to_string(number) + ": " +
                       (has_columns ? quote(name) + " is not one surface; each line holds one whole name, such as dP5 "
                                                    "or toric:0,0,0,0, and no other column"
                                    : error.what()));
    }
  }
  list->finish();
  return list;
}

}  // namespace nefcheck
