#include <algorithm>

#include "cli/commands/commands.hpp"
#include "cli/console.hpp"
#include "cli/input/divisor_list.hpp"
#include "cli/input/files.hpp"
#include "properties/oracles/oracle.hpp"
#include "properties/sweep/box.hpp"
#include "reports/cohomology_text.hpp"
#include "support/program.hpp"
#include "surfaces/kernels/lanes.hpp"
#include "surfaces/notation/divisor_text.hpp"

namespace nefcheck {
namespace {

enum class Method : std::uint8_t { automatic, shift, oracle };

/// Answers each block of rows as it arrives, so that memory does not grow with the input.
class Answerer {
 public:
  Answerer(const Options& options, const Surface& surface)
      : surface_(surface),
        method_(static_cast<Method>(options.choice("--method", {"auto", "shift", "oracle"}))),
        style_(static_cast<RowStyle>(options.choice("--format", {"table", "json", "csv"}))),
        explains_(options.has("--explain")),
        threads_(options.jobs()),
        plan_(fastest_plan(surface)),
        writer_(surface, style_),
        output_(options, std::array{"cohomology.txt", "cohomology.json", "cohomology.csv"}.at(
                             static_cast<std::size_t>(style_))) {
    if (explains_ && style_ == RowStyle::csv) throw InputError("--explain needs --format table or json");
    if (method_ == Method::oracle && oracle_.emplace(surface).name().empty()) {
      throw InputError("no oracle reaches " + shorten(surface.name()));
    }
  }

  void answer(const RowBlock& block) {
    const bool in_batch = method_ == Method::automatic && !explains_ && surface_.data().nef_vanishing;
    if (in_batch) run_batch(surface_, plan_, block.columns, result_, threads_);
    auto wide = block.wide.begin();
    for (std::size_t row = 0; row < block.rows; ++row) {
      const bool is_wide = wide != block.wide.end() && wide->first == row;
      if (in_batch && !is_wide && result_.h0[row] != BatchResult::kWide) {
        writer_.add(&block.columns[row], block.rows, result_.h0[row], result_.h1[row], result_.h2[row]);
      } else {
        add_exact(is_wide ? (wide++)->second : block.divisor(row));
      }
    }
    output_.write(writer_.take());
  }

  void finish() {
    output_.write(writer_.end());
    output_.finish();
    if (unknown_ > 0) {
      note("no theorem gives every value for " + count_of(unknown_, "divisor") + "; those values are shown as unknown");
    }
  }

 private:
  void add_exact(const Divisor& divisor) {
    CohomologyRow row{divisor, {}, index(surface_, divisor)};
    if (oracle_) {
      const std::optional<Cohomology> found = oracle_->cohomology(divisor, Effort::thorough);
      if (!found) {
        output_.write(writer_.take());
        throw ProgramError("(" + shorten(join(divisor)) + ") is beyond the oracle's reach");
      }
      row.h = {found->h0, found->h1, found->h2};
    } else {
      const H0Algorithm algorithm = method_ == Method::shift ? h0_by_shift : h0;
      const std::optional<Integer> first = algorithm(surface_, divisor);
      const std::optional<Integer> last = algorithm(surface_, minus(surface_.canonical(), divisor));
      row.h = {first, first && last ? std::optional(h1_from(surface_, divisor, *first, *last)) : std::nullopt, last};
    }
    unknown_ += row.h[1] ? 0 : 1;
    writer_.add(row, explains_);
  }

  const Surface& surface_;
  Method method_;
  RowStyle style_;
  bool explains_;
  unsigned threads_;
  LanePlan plan_;
  std::optional<Oracle> oracle_;
  BatchResult result_;
  CohomologyWriter writer_;
  Output output_;
  std::size_t unknown_ = 0;
};

void answer_box(const Box& box, std::size_t length, Answerer& answerer) {
  Progress progress("cohomology");
  Rows rows;
  const std::size_t step = RowBuffer::rows_for(length);
  for (std::uint64_t first = 0; first < box.orbits(); first += step) {
    box.fill(first, std::min<std::uint64_t>(step, box.orbits() - first), rows);
    answerer.answer({rows.columns, rows.size(), {}});
    progress.update(static_cast<double>(first) / static_cast<double>(box.orbits()));
  }
}

}  // namespace

Status run_cohomology(const Options& options) {
  const SurfaceFile loaded = load_surface_with_requests(options.text("SURFACE"));
  const Surface& surface = loaded.surface;
  const bool has_own = options.has("DIVISOR") || options.has("--input") || options.has("--bound");
  std::vector<Divisor> divisors = has_own ? std::vector<Divisor>() : loaded.requests;
  for (const std::string& text : options.list("DIVISOR")) divisors.push_back(parse_divisor(surface, text));
  if (!has_own && divisors.empty()) throw InputError("cohomology needs a divisor, --input FILE or --bound B");
  std::optional<Box> box;
  if (const auto bound = options.integer("--bound", 0)) box.emplace(surface.size(), *bound, false);

  Answerer answerer(options, surface);
  RowBuffer buffer(surface.size(), [&](const RowBlock& block) { answerer.answer(block); });
  for (const Divisor& divisor : divisors) buffer.add(divisor);
  for (const std::string& path : options.list("--input")) {
    for (const std::string& message : read_divisor_list(path, surface, buffer)) note(message);
  }
  buffer.flush();
  if (box) answer_box(*box, surface.size(), answerer);
  answerer.finish();
  return Status::passed;
}

}  // namespace nefcheck
