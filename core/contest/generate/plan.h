// Which recipe each case of a test point follows.

#ifndef CORE_CONTEST_GENERATE_PLAN_H_
#define CORE_CONTEST_GENERATE_PLAN_H_

#include "core/contest/generate/edition.h"
#include "core/contest/generate/recipe.h"
#include "core/contest/rules/contest.h"

namespace qip {

// For case i, counted from 0.
Recipe PlanCase(const TestPoint& point, int i, Edition edition);

}  // namespace qip

#endif  // CORE_CONTEST_GENERATE_PLAN_H_
