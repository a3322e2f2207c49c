#include "core/io/scenario/scenario_file.h"

#include "core/common/errors.h"
#include "core/common/spelling.h"
#include "core/common/tr.h"
#include "core/common/transformed.h"
#include "core/io/files.h"
#include "core/io/scenario/migration.h"
#include "core/io/scenario/toml_scan.h"
#include "core/io/scenario/toml_values.h"
#include "core/io/tables/number_grid.h"

#include <QDir>
#include <QFileInfo>

#include <map>

namespace pesca {
namespace {

QString placeInFile(const QString& file, int line) {
    return line > 0 ? Tr::tr("%1, line %2").arg(displayPath(file), QString::number(line))
                    : displayPath(file);
}

class ScenarioReader : public FieldVisitor {
public:
    ScenarioReader(const toml::table& root, QString file, const std::vector<Override>& overrides)
        : file_(std::move(file)), open_{{.node = &root}} {
        for (const Override& entry : overrides)
            overrides_[entry.path] = entry.value;
    }

    AnyScenario read() {
        readFormat();
        const AnyScenario scenario = readKind().visited(*this);
        closeTable();
        if (missing_)
            fail(missing_->path, missing_->message);
        for (const auto& [key, value] : overrides_) {
            if (!knownPaths_.contains(key))
                fail(key, unknownKey(key, knownPaths_));
        }
        if (const auto problem = scenario.brokenRule())
            fail(problem->path, problem->message);
        return scenario;
    }

private:
    struct OpenNode {
        const toml::node* node = nullptr; ///< null where the file lacks it
        QStringList knownKeys;
    };

    void readFormat() {
        int format = 0;
        integer(format, {.key = "format", .range = {1, 1e9}});
        if (format > scenarioFormat)
            fail("format", Tr::tr("This file has format %1, from a newer PESCA; this one reads up "
                                  "to format %2. Install the newer version.")
                               .arg(format)
                               .arg(scenarioFormat));
    }

    AnyScenario readKind() {
        const std::vector<AnyScenario> kinds = defaultScenarios();
        const auto options = transformed(kinds, [](const auto& one) { return Option{one.kind()}; });
        std::size_t index = 0;
        choice(index, options, {.key = "kind"});
        return kinds[index];
    }

    bool visit(Field& field) override {
        if (field.spec.scope == Scope::WindowOnly)
            return false;
        auto value = readValue(field, child(field.spec.key));
        if (!field.spec.fileKey.isEmpty())
            readTableFile(field, value);
        if (const auto source = tableSources_.find(field.path); source != tableSources_.end())
            value = source->second;
        if (!value && !field.spec.optional) {
            const QString message =
                Tr::tr("This key is missing. Add it, with %1.").arg(describeAllowed(field));
            // A choice decides which keys follow, so it cannot wait.
            if (field.type == FieldType::Choice && open_.back().node != nullptr)
                fail(field.path, message);
            missing_ = missing_.value_or(Problem{field.path, message});
        }
        bool changed = value.has_value();
        if (value)
            field.value = std::move(*value);
        changed = overrideElements(field) || changed;
        if (const auto message = changed ? checkValue(field) : std::nullopt)
            fail(field.path, *message);
        return changed;
    }

    // That of --set or else of the node, and then times any factor.
    std::optional<FieldValue> readValue(const Field& field, const toml::node* node) {
        const QString factorKey = field.path + '*';
        knownPaths_ << field.path << factorKey;
        std::optional<FieldValue> value;
        if (const auto given = overrides_.find(field.path);
            given != overrides_.end() || node != nullptr) {
            value = given != overrides_.end() ? toFieldValue(given->second, field)
                                              : toFieldValue(*node, field);
            if (!value)
                fail(field.path, Tr::tr("The value must be %1.").arg(describeAllowed(field)));
        }
        if (overrides_.contains(factorKey))
            return multiplied(value.value_or(field.value), factorKey);
        return value;
    }

    // --set recruitment.p1_per_t*=0.7
    FieldValue multiplied(FieldValue value, const QString& key) const {
        const auto factor = toFieldValue(overrides_.at(key), Field());
        auto* one = std::get_if<double>(&value);
        auto* several = std::get_if<Series>(&value);
        if (!factor || (one == nullptr && several == nullptr))
            fail(key, Tr::tr("Only a number that is set can be multiplied, and only by a number."));
        if (one != nullptr)
            return *one * std::get<double>(*factor);
        for (std::optional<double>& entry : *several)
            entry = entry ? std::optional(*entry * std::get<double>(*factor)) : entry;
        return value;
    }

    void readTableFile(const Field& field, std::optional<FieldValue>& value) {
        const QString& key = field.spec.fileKey;
        const Field name{.path = pathOf(key), .type = FieldType::Text};
        const auto relativePath = readValue(name, child(key));
        if (!relativePath)
            return;
        if (value && !overrides_.contains(name.path))
            fail(name.path, Tr::tr("Give either %1 or %2, not both.").arg(field.spec.key, key));
        const QString written = QString(std::get<QString>(*relativePath)).replace('\\', '/');
        tableSources_[pathOf("source_" + key)] = written;
        // Beside the real file, where the scenario was opened through a link.
        const QFileInfo scenario(file_);
        const QDir folder(scenario.exists() ? scenario.canonicalPath() : scenario.path());
        try {
            value = readNumberTable(folder.filePath(written));
        } catch (const InputError& error) {
            fail(name.path, error.message());
        }
    }

    // --set recruitment.season_factors.1=0.7
    bool overrideElements(Field& field) {
        auto* series = std::get_if<Series>(&field.value);
        bool changed = false;
        for (std::size_t i = 0; series != nullptr && !overrides_.empty() && i < series->size();
             ++i) {
            const Field element{.path = field.path + '.' + QString::number(i + 1),
                                .spec = field.spec,
                                .value = (*series)[i].value_or(NAN)};
            if (!overrides_.contains(element.path) && !overrides_.contains(element.path + '*'))
                continue;
            (*series)[i] = std::get<double>(*readValue(element, nullptr));
            changed = true;
        }
        return changed;
    }

    void enter(Section section, const GroupSpec& spec) override {
        if (spec.key.isEmpty())
            return;
        const toml::node* node =
            section == Section::Entry
                ? open_.back().node->as_array()->get(path().section('.', -1).toInt() - 1)
                : child(spec.key);
        if (node != nullptr)
            lines_[path()] = int(node->source().begin.line);
        if (node != nullptr && section == Section::List && !node->is_array())
            fail(path(), Tr::tr("Start each entry with [[%1]], in double brackets.").arg(spec.key));
        if (node != nullptr && section != Section::List && !node->is_table())
            fail(path(), Tr::tr("This must be a section that starts with [%1].").arg(spec.key));
        open_.push_back({.node = node});
    }

    void adjustList(const ListHandle& list, const GroupSpec& spec) override {
        const toml::node* node = open_.back().node;
        const std::size_t count = node != nullptr ? node->as_array()->size() : 0;
        if (count > limits::listEntries)
            fail(path(), Tr::tr("A list holds at most %1 entries.").arg(limits::listEntries));
        if (int(count) < spec.minEntries && !missing_)
            missing_ = {path(), Tr::tr("Add at least one [[%1]] section.").arg(spec.key)};
        list.resize(0);
        list.resize(int(count));
    }

    void leave(Section /*section*/, const GroupSpec& spec) override {
        if (!spec.key.isEmpty())
            closeTable();
    }

    void closeTable() {
        const OpenNode closed = std::move(open_.back());
        open_.pop_back();
        if (closed.node == nullptr || !closed.node->is_table())
            return;
        for (const auto& [name, node] : *closed.node->as_table()) {
            const QString key = QString::fromUtf8(name.data(), qsizetype(name.length()));
            if (closed.knownKeys.contains(key))
                continue;
            lines_[pathOf(key)] = int(node.source().begin.line);
            fail(pathOf(key), unknownKey(key, closed.knownKeys));
        }
    }

    const toml::node* child(const QString& key) {
        OpenNode& open = open_.back();
        open.knownKeys << key;
        const toml::node* node =
            open.node != nullptr ? open.node->as_table()->get(key.toStdString()) : nullptr;
        if (node != nullptr)
            lines_[pathOf(key)] = int(node->source().begin.line);
        return node;
    }

    static QString unknownKey(const QString& key, const QStringList& known) {
        return Tr::tr("This key is unknown. The nearest known one is %1.")
            .arg(nearestWord(key, known));
    }

    [[noreturn]] void fail(const QString& key, const QString& message) const {
        const bool overridden = std::ranges::any_of(overrides_, [&](const auto& entry) {
            return entry.first == key || entry.first == key + '*' ||
                   entry.first.section('.', 0, -2) == key;
        });
        if (overridden)
            throw InputError(
                QString("%1: --set %2: %3").arg(displayPath(file_), excerpt(key), message));
        QString located = key;
        while (!located.isEmpty() && !lines_.contains(located))
            located = located.contains('.') ? located.section('.', 0, -2) : QString();
        const int line = located.isEmpty() ? 0 : lines_.at(located);
        throw InputError(
            QString("%1: %2: %3").arg(placeInFile(file_, line), excerpt(key), message));
    }

    QString file_;
    std::vector<OpenNode> open_;
    std::map<QString, QString> overrides_;
    /// The file that a table was read from, by the path of the key that keeps its name.
    std::map<QString, QString> tableSources_;
    std::map<QString, int> lines_;
    QStringList knownPaths_;
    /// It waits for the end, since a missing key is often a misspelt one, the better to report.
    std::optional<Problem> missing_;
};

[[noreturn]] void failOnSyntax(const toml::parse_error& error, const QString& text,
                               const QString& path) {
    const auto number = int(error.source().begin.line);
    qsizetype start = 0;
    for (int line = 1; line < number && start >= 0; ++line)
        start = text.indexOf('\n', start) + 1;
    const QString line = text.mid(start, 1000).section('\n', 0, 0).trimmed();
    throw InputError(
        Tr::tr("%1: cannot read “%2”. %3")
            .arg(placeInFile(path, number), excerpt(line), explainSyntaxError(error, line)));
}

AnyScenario withCommentsInNotes(const AnyScenario& scenario, const QStringList& comments) {
    About about = scenario.about();
    if (const QString text = comments.join('\n'); !about.notes.contains(text))
        about.notes = (about.notes + "\n\n" + text).trimmed();
    return scenario.withAbout(about);
}

} // namespace

AnyScenario parseScenario(const QString& text, const QString& path,
                          const std::vector<Override>& overrides) {
    const TomlScan scan = scanToml(text);
    if (scan.tooDeepAtLine)
        throw InputError(
            Tr::tr("%1: keys or lists are nested deeper than the limit of %2.")
                .arg(placeInFile(path, *scan.tooDeepAtLine), QString::number(limits::nesting)));
    if (scan.items > limits::scenarioValues)
        throw InputError(Tr::tr("%1: the file holds more values than the limit of %2.")
                             .arg(displayPath(path), QString::number(limits::scenarioValues)));
    toml::table root;
    try {
        root = toml::parse(text.toStdString());
    } catch (const toml::parse_error& error) {
        failOnSyntax(error, text, path);
    }
    migrate(root);
    return withCommentsInNotes(ScenarioReader(root, path, overrides).read(), scan.comments);
}

AnyScenario loadScenario(const QString& path, const std::vector<Override>& overrides) {
    return parseScenario(readTextFile(path), path, overrides);
}

} // namespace pesca
