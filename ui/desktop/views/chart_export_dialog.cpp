#include "ui/desktop/views/chart_export_dialog.h"

#include "core/common/tr.h"
#include "core/fields/field_tree.h"
#include "ui/desktop/views/figure_form.h"
#include "ui/desktop/views/figure_host.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/plain_text.h"
#include "ui/desktop/widgets/progress_dialog.h"
#include "ui/render/charts/chart_export.h"
#include "ui/results/presentation/chart_figure.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QComboBox>
#include <QDialog>
#include <QDir>
#include <QFormLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QPushButton>
#include <QTimer>

namespace pesca {
namespace {

QStringList namesIn(const FigureHost* host) {
    QStringList names;
    if (host == nullptr)
        return names;
    for (const Field& field : describeFields(host->scenario()).allFields()) {
        if (field.spec.key == "name" && field.type == FieldType::Text)
            names << std::get<QString>(field.value);
    }
    return names;
}

// The result on screen may be older than the figure.
void takeFigure(Chart& chart, const QWidget* window, const std::vector<PanelLimits>& zoom) {
    const auto* host = dynamic_cast<const FigureHost*>(window);
    chart.figure =
        figureFor(host != nullptr ? host->scenario().about().figures : std::vector<Figure>(),
                  chart.figureId());
    for (const PanelLimits& limits : zoom)
        limitsFor(chart.figure, limits.panel) = limits;
}

void copyFigure(const Chart& chart) {
    QApplication::clipboard()->setImage(renderChart(chart, defaultChartSize(chart)));
}

class ChartExportDialog : public QDialog {
public:
    static constexpr int copied = Accepted + 1;

    ChartExportDialog(QWidget* parent, Chart& chart, const FigureHost* host)
        : QDialog(parent), chart_(chart),
          form_(new FigureForm(chart, namesIn(host), [this] { redraw_.start(); })) {
        setObjectName("chartExport");
        setWindowTitle(Tr::tr("Export chart"));
        redraw_.setSingleShot(true);
        connect(&redraw_, &QTimer::timeout, this, &ChartExportDialog::showPreview);
        preview_->setAlignment(Qt::AlignCenter);
        preview_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        preview_->setBackgroundRole(QPalette::Mid);
        preview_->setAutoFillBackground(true);
        warning_->setObjectName("figureWarning");
        format_->setObjectName("format");
        format_->addItem(Tr::tr("PNG image"), "png");
        format_->addItem(Tr::tr("SVG drawing"), "svg");
        format_->addItem(Tr::tr("PDF document"), "pdf");
        static_cast<QFormLayout*>(form_->layout())->addRow(Tr::tr("&Format:"), format_);

        auto* shown = new QVBoxLayout;
        shown->addWidget(preview_, 1);
        shown->addWidget(warning_);
        if (host != nullptr)
            shown->addWidget(plainLabel(
                Tr::tr("The scenario remembers this figure, for later exports and for reports.")));
        auto* sides = new QHBoxLayout;
        sides->addLayout(shown, 3);
        sides->addWidget(scrolling(form_), 2);
        auto* layout = new QVBoxLayout(this);
        layout->addLayout(sides, 1);
        layout->addWidget(createButtons());
        resizeWithinScreen(this, {1100, 580});
    }

    QString extension() const { return format_->currentData().toString(); }
    QString formatName() const { return format_->currentText(); }

    void done(int result) override {
        if (result == Rejected || form_->refusal().isEmpty())
            QDialog::done(result);
    }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { redraw_.start(); }

    // In a field, Enter shows its effect and does not leave.
    void keyPressEvent(QKeyEvent* event) override {
        const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
        if (!isEnter || !form_->isAncestorOf(focusWidget()) || focusWidget() == format_)
            QDialog::keyPressEvent(event);
    }

private:
    QDialogButtonBox* createButtons() {
        QDialogButtonBox* buttons = acceptOrCancelButtons(this, Tr::tr("Export…"));
        QPushButton* copy = buttons->addButton(Tr::tr("&Copy"), QDialogButtonBox::ActionRole);
        copy->setObjectName("copyFigure");
        connect(copy, &QPushButton::clicked, this, [this] { done(copied); });
        QPushButton* reset = buttons->addButton(Tr::tr("Start over"), QDialogButtonBox::ResetRole);
        reset->setObjectName("resetFigure");
        connect(reset, &QPushButton::clicked, form_, &FigureForm::reset);
        return buttons;
    }

    void showPreview() {
        const ChartSize asked = defaultChartSize(chart_);
        showTextOrHide(warning_, form_->refusal().isEmpty()
                                     ? figureWarnings(chart_, asked).texts().join('\n')
                                     : form_->refusal());
        layout()->activate();
        constexpr double mostPixelsPerCm = 60; // so that a small figure still looks small
        const QSizeF centimetres = fittedSize(chart_, asked).centimetres;
        const QSize room = (preview_->size() - QSize(16, 16)).expandedTo({100, 100});
        const double pixelsPerCm =
            std::min(mostPixelsPerCm,
                     centimetres.scaled(room, Qt::KeepAspectRatio).width() / centimetres.width());
        QImage image =
            renderChart(chart_, {centimetres, int(pixelsPerCm * 2.54 * devicePixelRatioF())});
        image.setDevicePixelRatio(devicePixelRatioF());
        preview_->setPixmap(QPixmap::fromImage(image));
    }

    Chart& chart_;
    QTimer redraw_;
    FigureForm* form_;
    QLabel* preview_ = new QLabel;
    QLabel* warning_ = warningLabel();
    QComboBox* format_ = new QComboBox;
};

} // namespace

void exportChartInteractively(QWidget* parent, Chart chart, const std::vector<PanelLimits>& zoom) {
    takeFigure(chart, parent, zoom);
    auto* host = dynamic_cast<FigureHost*>(parent);
    ChartExportDialog dialog(parent, chart, host);
    const int result = dialog.exec();
    if (result == QDialog::Rejected)
        return;
    if (host != nullptr)
        tryOrTell(parent, [&] { host->rememberFigure(chart.figure); });
    if (result == ChartExportDialog::copied) {
        tryOrTell(parent, [&] { copyFigure(chart); });
        return;
    }
    const QString path =
        askPathToSave(parent, chart.id, {{dialog.formatName(), {dialog.extension()}}});
    const QFileInfo file(path);
    const auto save = [&](const QDir& scratch, const Job& job) {
        exportChart(chart, scratch.filePath(file.fileName()), defaultChartSize(chart), job);
    };
    if (!path.isEmpty())
        tryOrTell(parent,
                  [&] { writeWithProgress(parent, Tr::tr("Export chart"), file.dir(), save); });
}

void copyChartToClipboard(QWidget* parent, Chart chart, const std::vector<PanelLimits>& zoom) {
    takeFigure(chart, parent, zoom);
    if (zoom.empty() && !hiddenDataWarning(chart).isEmpty())
        exportChartInteractively(parent, std::move(chart), zoom);
    else
        tryOrTell(parent, [&] { copyFigure(chart); });
}

} // namespace pesca
