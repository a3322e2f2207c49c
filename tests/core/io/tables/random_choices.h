#pragma once

#include "tests/support/support.h"

#include <rapidcheck.h>
#include <rapidcheck/detail/TestListenerAdapter.h>

namespace pesca::test {

template <class Property>
void expectProperty(Property property) {
    rc::detail::TestParams parameters;
    parameters.seed = 1;
    parameters.maxSuccess = 300;
    rc::detail::TestListenerAdapter silent;
    const auto result =
        rc::detail::checkTestable(property, rc::detail::TestMetadata(), parameters, silent);
    std::ostringstream report;
    rc::detail::printResultMessage(result, report);
    EXPECT_TRUE(result.template is<rc::detail::SuccessResult>()) << report.str();
}

inline int pick(int end) {
    return *rc::gen::resize(100, rc::gen::inRange(0, end));
}

inline QString oneOf(const QStringList& texts) {
    return texts[pick(int(texts.size()))];
}

} // namespace pesca::test
