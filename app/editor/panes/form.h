#pragma once

#include "app/editor/panes/form_rows.h"
#include "app/editor/widgets/choice_box.h"
#include "app/editor/widgets/hex_edit.h"
#include "app/editor/widgets/lines_edit.h"
#include "app/editor/widgets/number_box.h"
#include "base/text.h"
#include "model/scaling.h"

#include <QCheckBox>

namespace midihorst::editor {

/// A form over one value. It shows what it is given and hands every change to `commit`; it keeps no copy.
template <typename T>
class Form : public FormRows {
public:
    using Change = std::function<void(T&)>;
    using Commit = std::function<void(Field, const QString& label, const Change&)>;
    template <typename Value>
    using Get = std::function<Value(const T&)>;
    template <typename Value>
    using Set = std::function<void(T&, const Value&)>;

    struct Line {
        Field field;
        QString label;
        /// Always, if empty.
        Get<bool> shown;
    };

    explicit Form(Commit commit) : m_commit(std::move(commit)) {}

    void present(const T& value, const Problems& problems)
    {
        const bool hasFold = m_hasFold && m_hasFold(value);
        for (const Binding& binding : m_bindings) {
            const bool shown = (hasFold || !binding.underFold) && (!binding.shown || binding.shown(value));
            wantRow(binding.row, shown);
            if (shown)
                binding.update(value);
        }
        showRows(problems, hasFold && m_usesFold(value));
    }

    /// What is added after it shows on a click, or by itself once it is `inUse`.
    void addFold(const QString& title, Get<bool> shown, Get<bool> inUse)
    {
        m_bindings.push_back({addFoldRow(title), {}, [](const T&) {}, true});
        m_hasFold = std::move(shown);
        m_usesFold = std::move(inUse);
    }

    /// Any widget, with the function that makes it show the value.
    void addWidget(const Line& line, QWidget* editor, std::function<void(const T&)> update)
    {
        m_bindings.push_back(
            {addRow(line.field, line.label, editor), line.shown, std::move(update), m_hasFold != nullptr});
    }

    QLineEdit* addText(const Line& line, QString T::*member)
    {
        auto* edit = new QLineEdit;
        connect(edit, &QLineEdit::textEdited, this, committer<QString>(line, assign(member)));
        addWidget(line, edit, [=](const T& value) {
            if (edit->text() != value.*member) {
                edit->setText(value.*member);
                edit->setCursorPosition(0);
            }
        });
        return edit;
    }

    void addLines(const Line& line, QString T::*member)
    {
        auto* edit = new LinesEdit;
        edit->onEdited(committer<QString>(line, assign(member)));
        addWidget(line, edit, [=](const T& value) { edit->present(value.*member); });
    }

    NumberBox* addNumber(const Line& line, Get<int> get, const Set<int>& set, Get<Range> limits)
    {
        auto* box = new NumberBox;
        box->setMinimumWidth(box->fontMetrics().horizontalAdvance("0000000000000"));
        connect(box, &QSpinBox::valueChanged, this, committer<int>(line, set));
        addWidget(line, box, [box, get = std::move(get), limits = std::move(limits)](const T& value) {
            // A faulty file's value is shown as it is.
            const QSignalBlocker quiet(box);
            box->setRange(std::min(limits(value).min, get(value)), std::max(limits(value).max, get(value)));
            box->setValue(get(value));
        });
        return box;
    }

    NumberBox* addNumber(const Line& line, int T::*member, Range limits)
    {
        return addNumber(line, member, assign(member), [limits](const T&) { return limits; });
    }

    /// For a number that may be absent, and then counts as `fallback`. Emptying the box removes it.
    NumberBox* addOptionalNumber(const Line& line, std::optional<int> T::*member, Set<std::optional<int>> set,
                                 Get<Range> limits, Get<int> fallback)
    {
        auto* box = new NumberBox;
        box->setMinimumWidth(box->fontMetrics().horizontalAdvance("0000000000000"));
        connect(box, &QSpinBox::valueChanged, this,
                [box, commit = committer<std::optional<int>>(line, std::move(set))](int number) {
                    commit(number == box->minimum() ? std::nullopt : std::optional(number));
                });
        addWidget(line, box,
                  [box, member, limits = std::move(limits), fallback = std::move(fallback)](const T& value) {
                      const QSignalBlocker quiet(box);
                      const Range allowed = limits(value);
                      const int given = (value.*member).value_or(allowed.min);
                      const int absent =
                          std::max(std::min(allowed.min, given), std::numeric_limits<int>::min() + 1) - 1;
                      box->setRange(absent, std::max(allowed.max, given));
                      box->setDefaultNumber(fallback(value));
                      box->setSpecialValueText(Text::tr("Default (%1)").arg(fallback(value)));
                      box->setValue((value.*member).value_or(absent));
                  });
        return box;
    }

    template <typename Enum>
    ChoiceBox* addChoice(const Line& line, Get<Enum> get, Set<Enum> set, Get<std::vector<Enum>> allowed,
                         Choice (*describe)(Enum) = choiceOf<Enum>)
    {
        auto* box = new ChoiceBox;
        connect(box, &QComboBox::activated, this, [box, commit = committer<Enum>(line, std::move(set))] {
            commit(static_cast<Enum>(box->value()));
        });
        addWidget(line, box,
                  [box, describe, get = std::move(get), allowed = std::move(allowed)](const T& value) {
                      std::vector<Enum> offered = allowed(value);
                      if (std::ranges::find(offered, get(value)) == offered.end())
                          offered.push_back(get(value));
                      Choices choices;
                      std::ranges::transform(offered, std::back_inserter(choices), describe);
                      box->present(choices, static_cast<int>(get(value)));
                  });
        return box;
    }

    QCheckBox* addFlag(const Line& line, const QString& text, bool T::*member)
    {
        auto* box = new QCheckBox(text);
        connect(box, &QCheckBox::clicked, this, committer<bool>(line, assign(member)));
        addWidget(line, box, [=](const T& value) { box->setChecked(value.*member); });
        return box;
    }

    HexEdit* addHex(const Line& line, Get<BytePattern> get, const Set<BytePattern>& set)
    {
        auto* edit = m_hexEdits.emplace_back(new HexEdit);
        connect(edit, &HexEdit::edited, this, committer<BytePattern>(line, set));
        addWidget(line, edit, [edit, get = std::move(get)](const T& value) { edit->setBytes(get(value)); });
        return edit;
    }

    /// Drops half-typed hex, for when the form turns to something else.
    void forgetTyping()
    {
        for (HexEdit* edit : m_hexEdits)
            edit->forgetTyping();
    }

    /// A function that changes the value, for a widget's signal.
    template <typename Value>
    std::function<void(const Value&)> committer(const Line& line, Set<Value> set)
    {
        return [this, field = line.field, label = line.label, set = std::move(set)](const Value& value) {
            m_commit(field, label, [&](T& target) { set(target, value); });
        };
    }

    template <typename Value>
    static Set<Value> assign(Value T::*member)
    {
        return [member](T& target, const Value& value) { target.*member = value; };
    }

    /// For a choice that offers the same values whatever the other settings are.
    template <typename Values>
    static Get<std::vector<typename Values::value_type>> fixedChoices(const Values& values)
    {
        return [offered = std::vector(values.begin(), values.end())](const T&) { return offered; };
    }

private:
    struct Binding {
        int row;
        Get<bool> shown;
        std::function<void(const T&)> update;
        bool underFold = false;
    };

    Commit m_commit;
    std::vector<Binding> m_bindings;
    std::vector<HexEdit*> m_hexEdits;
    Get<bool> m_hasFold;
    Get<bool> m_usesFold;
};

} // namespace midihorst::editor
