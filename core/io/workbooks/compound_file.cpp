#include "core/io/workbooks/compound_file.h"

#include "core/io/workbooks/workbook.h"

namespace pesca {
namespace {

constexpr quint32 lastSector = 0xFFFFFFFA; // the numbers above it are marks
constexpr int entryBytes = 128;
constexpr int miniSectorBytes = 64;
constexpr quint32 smallestFullStream = 4096;

class CompoundFile {
public:
    CompoundFile(QByteArrayView bytes, const QString& name) : name_(name) {
        const quint32 shift = unsignedAt(bytes, 30, 2, name);
        if ((shift != 9 && shift != 12) || bytes.size() < (2 << shift))
            failAsDamaged(name);
        sectorBytes_ = 1 << shift;
        sectors_ = bytes.sliced(sectorBytes_);
        // The header lists the first sectors of the allocation table, and a chain lists the rest.
        QByteArray list = bytes.sliced(76, 436).toByteArray();
        for (quint32 next = word(bytes, 68); next <= lastSector && list.size() < bytes.size();) {
            const QByteArrayView more = sector(sectors_, next, sectorBytes_);
            next = word(more, sectorBytes_ - 4);
            list += more.chopped(4);
        }
        for (qsizetype at = 0;
             at < list.size() && word(list, at) <= lastSector && table_.size() < bytes.size();
             at += 4)
            table_ += sector(sectors_, word(list, at), sectorBytes_);
        directory_ = fullStream(word(bytes, 48));
        miniTableStart_ = word(bytes, 60);
    }

    // The root's children form a tree. An embedded workbook lies outside it.
    std::optional<QByteArray> stream(const QString& wanted) const {
        std::vector<quint32> open{word(directory_, 76)};
        for (qsizetype left = directory_.size(); !open.empty() && left > 0;
             left -= entryBytes / 4) {
            const quint32 index = open.back();
            open.pop_back();
            if (index > lastSector)
                continue;
            const QByteArrayView entry = sector(directory_, index, entryBytes);
            if (nameOf(entry).compare(wanted, Qt::CaseInsensitive) == 0)
                return contentOf(entry);
            open.insert(open.end(), {word(entry, 68), word(entry, 72)});
        }
        return {};
    }

private:
    quint32 word(QByteArrayView bytes, qsizetype at) const {
        return unsignedAt(bytes, at, 4, name_);
    }

    // The last sector of a file may be short.
    QByteArrayView sector(QByteArrayView sectors, quint32 index, qsizetype size) const {
        const qint64 start = qint64(index) * size;
        if (start >= sectors.size())
            failAsDamaged(name_);
        return sectors.sliced(start, std::min<qint64>(size, sectors.size() - start));
    }

    QByteArray chain(QByteArrayView sectors, qsizetype size, QByteArrayView table,
                     quint32 index) const {
        QByteArray bytes;
        for (; index <= lastSector; index = word(table, 4 * qint64(index))) {
            bytes += sector(sectors, index, size);
            if (bytes.size() > sectors.size()) // it runs in a circle
                failAsDamaged(name_);
        }
        return bytes;
    }

    QByteArray fullStream(quint32 start) const {
        return chain(sectors_, sectorBytes_, table_, start);
    }

    QString nameOf(QByteArrayView entry) const {
        QString text;
        for (int at = 0; at < 64 && unsignedAt(entry, at, 2, name_) != 0; at += 2)
            text += QChar(char16_t(unsignedAt(entry, at, 2, name_)));
        return text;
    }

    QByteArray contentOf(QByteArrayView entry) const {
        const quint32 start = word(entry, 116);
        const quint32 size = word(entry, 120);
        const QByteArray bytes = size >= smallestFullStream
                                     ? fullStream(start)
                                     : chain(fullStream(word(directory_, 116)), miniSectorBytes,
                                             fullStream(miniTableStart_), start);
        if (bytes.size() < size)
            failAsDamaged(name_);
        return bytes.left(size);
    }

    QString name_;
    qsizetype sectorBytes_ = 0;
    QByteArrayView sectors_;
    QByteArray table_; ///< for each sector, the next of its stream
    QByteArray directory_;
    quint32 miniTableStart_ = 0;
};

} // namespace

bool isCompoundFile(const QByteArray& bytes) {
    return bytes.startsWith("\xD0\xCF\x11\xE0");
}

QByteArray workbookStream(const QByteArray& bytes, const QString& name) {
    const CompoundFile file(bytes, name);
    for (const char* each : {"Workbook", "Book"}) {
        if (auto stream = file.stream(each))
            return *stream;
    }
    failAsProtected(name);
}

quint32 unsignedAt(QByteArrayView bytes, qsizetype at, int size, const QString& name) {
    if (at < 0 || at + size > bytes.size())
        failAsDamaged(name);
    quint32 value = 0;
    for (int index = size - 1; index >= 0; --index)
        value = value << 8 | quint8(bytes[at + index]);
    return value;
}

} // namespace pesca
