#pragma once

#include "ui/desktop/window/sidebar.h"
#include "ui/desktop/window/study_tabs.h"
#include "ui/results/analyses.h"

#include <QSplitter>

namespace pesca {

/// One document on screen: the sidebar, and the tabs of its studies.
class Workspace : public QSplitter {
public:
    /// It is laid out as the last one of its kind was, and opens on this study or else the first,
    /// with what choices() once gave.
    Workspace(std::unique_ptr<Document> document, const QString& study,
              const QVariantMap& choices = {});
    ~Workspace() override;

    Document& document() const { return *document_; }
    const StudyRunners& runners() const { return runners_; }
    StudyRunner& currentRunner() const { return tabs_->currentRunner(); }
    void showStudy(const QString& id) { tabs_->showStudy(id); }
    /// Brings the field or group at this path into view, and gives a field the focus.
    void showField(const QString& path);
    void startSearch() { sidebar_->startSearch(); }
    void focusOtherPane();

    /// The sidebar's page, and what was chosen on the tabs.
    QVariantMap choices() const;
    void rememberLayout() const;
    /// Builds the widgets again in the current language and decimal mark, keeping the results.
    void rebuild();

private:
    void createPanes(const QString& study, const std::optional<QStringList>& unfolded);
    void fitSidebar();

    std::unique_ptr<Document> document_;
    /// Before the runners, so that it hears of an edit first.
    std::unique_ptr<QObject> upkeep_;
    StudyRunners runners_;
    Sidebar* sidebar_ = nullptr;
    StudyTabs* tabs_ = nullptr;
    /// The sidebar's width before a wide table of data took more.
    std::optional<int> narrowWidth_;
};

} // namespace pesca
