#pragma once

#include "ui/results/tradeoff/session.h"

namespace pesca::tradeoff {

/// The selected rule's figures, what leaving more would cost, and the notes. It has no chart or
/// table.
Presentation describeFrontier(const FrontierPicture& picture);

class FrontierResult : public StudyResult {
public:
    FrontierResult(FrontierPicture picture, SessionPointer session)
        : picture_(std::move(picture)), session_(std::move(session)) {}

    /// With the frontier and the trajectories.
    Presentation presentOnPage() const;
    /// With its tables too.
    Presentation present() const override;

    const FrontierPicture& picture() const { return picture_; }

private:
    FrontierPicture picture_;
    SessionPointer session_;
};

StudyResultPointer runFrontier(const SessionPointer& session, const StudyRequest& request);

} // namespace pesca::tradeoff
