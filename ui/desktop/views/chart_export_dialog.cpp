#include "ui/desktop/views/chart_export_dialog.h"

#include "core/common/tr.h"
#include "ui/desktop/widgets/dialogs.h"
#include "ui/desktop/widgets/progress_dialog.h"
#include "ui/render/charts/chart_export.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QDialog>
#include <QDir>
#include <QFormLayout>
#include <QLabel>
#include <QSpinBox>

namespace pesca {
namespace {

class ChartExportDialog : public QDialog {
public:
    ChartExportDialog(QWidget* parent, Chart chart) : QDialog(parent), chart_(std::move(chart)) {
        setObjectName("chartExport");
        setWindowTitle(Tr::tr("Export chart"));
        auto* form = new QFormLayout(this);
        preview_->setFixedSize(560, 380);
        preview_->setAlignment(Qt::AlignCenter);
        form->addRow(preview_);
        format_->setObjectName("format");
        format_->addItem(Tr::tr("PNG image"), "png");
        format_->addItem(Tr::tr("SVG drawing"), "svg");
        format_->addItem(Tr::tr("PDF document"), "pdf");
        form->addRow(Tr::tr("&Format:"), format_);
        const ChartSize initial = defaultChartSize(chart_);
        const auto addNumber = [&](const QString& label, int min, int max, double value) {
            auto* box = new QSpinBox;
            box->setRange(min, max);
            box->setValue(qRound(value));
            box->setKeyboardTracking(false);
            form->addRow(label, box);
            connect(box, &QSpinBox::valueChanged, this, [this] { showPreview(); });
            return box;
        };
        width_ = addNumber(Tr::tr("&Width (mm):"), 80, 420, initial.centimetres.width() * 10);
        height_ = addNumber(Tr::tr("&Height (mm):"), 60, 420, initial.centimetres.height() * 10);
        dpi_ = addNumber(Tr::tr("&Resolution (dpi):"), 72, 600, initial.dpi);
        connect(format_, &QComboBox::currentIndexChanged, this,
                [this] { dpi_->setEnabled(extension() == "png"); });
        form->addRow(acceptOrCancelButtons(this, Tr::tr("Export…")));
        showPreview();
    }

    QString extension() const { return format_->currentData().toString(); }
    QString formatName() const { return format_->currentText(); }
    ChartSize chosenSize() const {
        return {QSizeF(width_->value(), height_->value()) / 10, dpi_->value()};
    }

private:
    void showPreview() {
        const QSizeF centimetres = chosenSize().centimetres;
        const double pixelsPerCentimetre =
            centimetres.scaled(preview_->size(), Qt::KeepAspectRatio).width() / centimetres.width();
        QImage image = renderChart(
            chart_, {centimetres, int(pixelsPerCentimetre * 2.54 * devicePixelRatioF())});
        image.setDevicePixelRatio(devicePixelRatioF());
        preview_->setPixmap(QPixmap::fromImage(image));
    }

    Chart chart_;
    QLabel* preview_ = new QLabel;
    QComboBox* format_ = new QComboBox;
    QSpinBox* width_ = nullptr;
    QSpinBox* height_ = nullptr;
    QSpinBox* dpi_ = nullptr;
};

} // namespace

void exportChartInteractively(QWidget* parent, const Chart& chart) {
    ChartExportDialog dialog(parent, chart);
    if (dialog.exec() != QDialog::Accepted)
        return;
    const QString path =
        askPathToSave(parent, chart.id, {{dialog.formatName(), {dialog.extension()}}});
    const QFileInfo file(path);
    const auto save = [&, size = dialog.chosenSize()](const QDir& scratch, const Job& job) {
        exportChart(chart, scratch.filePath(file.fileName()), size, job);
    };
    if (!path.isEmpty())
        tryOrTell(parent,
                  [&] { writeWithProgress(parent, Tr::tr("Export chart"), file.dir(), save); });
}

void copyChartToClipboard(const Chart& chart) {
    QApplication::clipboard()->setImage(renderChart(chart, defaultChartSize(chart)));
}

} // namespace pesca
