// The three engines together: the cheap ones first, then Z3, then enumeration for the time that is left.
#include <algorithm>

#include "properties/engines/exhaustive.hpp"
#include "properties/engines/random.hpp"
#include "solver/prove.hpp"

namespace nefcheck {
namespace {

class Search {
 public:
  Search(const Claim& claim, const Target& target, const SearchOptions& options)
      : target_(target), options_(options), deadline_(options.solver.deadline), judge_(claim, core_implementation()) {
    judge_.deadline = Deadline(deadline_.remaining() + 1);
  }

  Record run() {
    for (const Case& saved : options_.saved) {
      if (!in_box(saved, options_.solver.bound) || !judge_.fails(saved)) continue;
      judge_.count(saved);
      Record record = refutation("saved", saved);
      record.strata["saved"] = 1;
      return record;
    }
    const Claim& claim = judge_.claim();
    if (options_.engine == Engine::smt) return prove_claim(claim, target_, options_.solver);
    if (options_.engine == Engine::exhaustive) return enumerate(deadline_);
    if (options_.engine == Engine::random) return sample(deadline_, options_.cases.value_or(10'000));

    const double glance = std::min(deadline_.remaining() * 0.1, target_.is_family() ? 0.5 : 0.1);
    if (Record record = enumerate(Deadline(glance)); record.counterexample) return record;
    if (Record record = sample(deadline_.share(0.2), options_.cases.value_or(5000)); record.counterexample) {
      return record;
    }
    Record proof = prove_claim(claim, target_, {options_.solver.bound, deadline_.share(0.8), options_.solver.out});
    if (proof.verdict != Verdict::inconclusive || proof.reason.starts_with("the ")) return proof;
    if (Record record = sample(deadline_.share(0.3), options_.cases ? 0 : 100'000); record.counterexample) {
      return record;
    }
    Record record = enumerate(deadline_.share(0.4));
    if (record.counterexample) return record;
    record = judge_.conclude(target_.name, "auto");
    describe_coverage(record);
    record.reason += (record.reason.empty() ? "not proved: " : "; not proved: ") + proof.reason;
    return record;
  }

 private:
  Record refutation(const std::string& engine, const Case& failure) {
    Record record = judge_.conclude(target_.name, engine);
    report_smallest(judge_, record, failure, target_, options_.solver);
    return record;
  }

  void describe_coverage(Record& record) const {
    if (exhaustive_.clean_size >= 0) record.exhausted_size = exhaustive_.clean_size;
    if (exhaustive_.finished && !strata_.empty()) record.reductions.emplace_back("the cases include the whole box");
    if (exhaustive_.finished) record.bound = options_.solver.bound;
    if (record.verdict == Verdict::held && !exhaustive_.covered.empty()) {
      record.reason = "covered " + exhaustive_.covered;
    }
    record.strata = strata_;
  }

  Record enumerate(const Deadline& deadline) {
    run_exhaustive(judge_, target_, {.bound = options_.solver.bound, .deadline = deadline}, exhaustive_);
    Record record = judge_.conclude(target_.name, "exhaustive");
    if (exhaustive_.failure) {
      if (target_.is_family() || size_of(*exhaustive_.failure) - 1 > exhaustive_.clean_size) {
        return refutation("exhaustive", *exhaustive_.failure);
      }
      record.minimal = true;
      judge_.refute(record, *exhaustive_.failure);
      return record;
    }
    describe_coverage(record);
    if (record.verdict == Verdict::held && options_.solver.bound && !exhaustive_.finished && !target_.is_family()) {
      record.verdict = Verdict::inconclusive;
      record.reason = "time-out: the box was not finished; 'nefcheck sweep' is faster";
    }
    return record;
  }

  Record sample(const Deadline& deadline, std::size_t cases) {
    const RandomRun run =
        run_random(judge_, target_, {options_.seed + rounds_++, cases, options_.solver.bound, deadline});
    for (const auto& [name, count] : run.strata) strata_[name] += count;
    Record record = run.failure ? refutation("random", *run.failure) : judge_.conclude(target_.name, "random");
    record.strata = strata_;
    record.coverage = run.coverage;
    return record;
  }

  const Target& target_;
  const SearchOptions& options_;
  const Deadline& deadline_;
  Judge judge_;
  ExhaustiveRun exhaustive_;
  std::map<std::string, std::uint64_t> strata_;
  std::uint64_t rounds_ = 0;
};

}  // namespace

Record search_claim(const Claim& claim, const Target& target, const SearchOptions& options) {
  return Search(claim, target, options).run();
}

}  // namespace nefcheck
