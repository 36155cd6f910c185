#include "app/editor/preview/face_view.h"

#include "app/editor/look/face_painter.h"
#include "app/editor/look/hardware.h"
#include "app/editor/widgets/plain.h"
#include "base/text.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QMouseEvent>
#include <QToolButton>
#include <QToolTip>

#include <algorithm>

namespace midihorst::editor {
namespace {

constexpr int faceBezel = 6;

QToolButton* pageButton(Qt::ArrowType arrow, const QString& name)
{
    auto* button = new QToolButton;
    button->setArrowType(arrow);
    button->setAccessibleName(name);
    button->setToolTip(name);
    return button;
}

/// The levels of `wanted` that are -1 match anything.
bool faceHolds(const Face& face, Place wanted)
{
    return std::ranges::any_of(face.controls, [&](const FaceControl& control) {
        const Place place = control.place;
        return place.parameter >= 0 && place.bank == wanted.bank &&
               (wanted.module < 0 || place.module == wanted.module) &&
               (wanted.parameter < 0 || place.parameter == wanted.parameter);
    });
}

} // namespace

FaceView::FaceView()
    : m_pages(new QComboBox), m_previous(pageButton(Qt::LeftArrow, Text::tr("Previous page"))),
      m_next(pageButton(Qt::RightArrow, Text::tr("Next page")))
{
    setAccessibleName(Text::tr("Controller"));
    setMinimumSize(200, 160);
    m_pages->setAccessibleName(Text::tr("Page"));
    m_pages->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* pager = new QHBoxLayout;
    pager->addWidget(m_previous);
    pager->addWidget(m_pages, 1);
    pager->addWidget(m_next);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(2, 2, 2, 2);
    column->addLayout(pager);
    column->addStretch();
    connect(m_pages, &QComboBox::currentIndexChanged, this, &FaceView::showPage);
    connect(m_previous, &QToolButton::clicked, this,
            [this] { m_pages->setCurrentIndex(m_pages->currentIndex() - 1); });
    connect(m_next, &QToolButton::clicked, this,
            [this] { m_pages->setCurrentIndex(m_pages->currentIndex() + 1); });
    showPage();
}

QSize FaceView::sizeHint() const
{
    return {420, 400};
}

void FaceView::present(std::vector<Face> faces)
{
    const int page = std::max(m_pages->currentIndex(), 0);
    const QSignalBlocker quiet(m_pages);
    m_faces = std::move(faces);
    m_pages->clear();
    for (const Face& face : m_faces)
        m_pages->addItem(face.title);
    m_pages->setCurrentIndex(std::min(page, m_pages->count() - 1));
    showPage();
}

void FaceView::follow(Place place)
{
    m_marked = place;
    update();
    for (const Place wanted : {place, place.with(-1), Place{place.bank}}) {
        if (shown() != nullptr && faceHolds(*shown(), wanted))
            return;
        const auto found =
            std::ranges::find_if(m_faces, [&](const Face& face) { return faceHolds(face, wanted); });
        if (found != m_faces.end())
            return m_pages->setCurrentIndex(static_cast<int>(found - m_faces.begin()));
    }
}

const Face* FaceView::shown() const
{
    return m_pages->currentIndex() < 0 ? nullptr
                                       : &m_faces[static_cast<std::size_t>(m_pages->currentIndex())];
}

void FaceView::showPage()
{
    m_previous->setEnabled(m_pages->currentIndex() > 0);
    m_next->setEnabled(m_pages->currentIndex() + 1 < m_pages->count());
    m_pages->setEnabled(shown() != nullptr);
    QStringList names;
    if (const Face* face = shown()) {
        for (const FaceControl& control : face->controls)
            names << control.name;
    }
    names.removeAll(QString());
    setAccessibleDescription(names.join('\n'));
    update();
}

QRectF FaceView::onScreen(const QRectF& part) const
{
    if (shown() == nullptr)
        return {};
    const int edge = faceBezel + 2;
    const QRectF room = rect().adjusted(edge, m_pages->geometry().bottom() + edge + 4, -edge, -edge);
    const QSizeF whole = shown()->size;
    const double scale = std::min(room.width() / whole.width(), room.height() / whole.height());
    return {QPointF(room.center().x() - whole.width() * scale / 2, room.top()) + part.topLeft() * scale,
            part.size() * scale};
}

const FaceControl* FaceView::controlAt(QPointF point) const
{
    if (shown() == nullptr)
        return nullptr;
    const auto found = std::ranges::find_if(shown()->controls, [&](const FaceControl& control) {
        return control.place.parameter >= 0 && onScreen(areaOf(control)).contains(point);
    });
    return found == shown()->controls.end() ? nullptr : &*found;
}

bool FaceView::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    if (const FaceControl* control = controlAt(help->pos()))
        QToolTip::showText(help->globalPos(),
                           plainToolTip(QString(control->name + '\n' + control->range).trimmed()), this,
                           onScreen(areaOf(*control)).toRect());
    return true;
}

void FaceView::paintEvent(QPaintEvent* /*event*/)
{
    const Face* face = shown();
    if (face == nullptr)
        return;
    QPainter painter(this);
    const QRectF area = onScreen({{}, face->size});
    const QRectF outline = area.adjusted(-faceBezel, -faceBezel, faceBezel, faceBezel);
    hardware::drawCase(painter, outline);
    // The dark palette has almost the colour of the case.
    painter.setPen(hardware::caseColour.lighter(170));
    painter.drawRoundedRect(outline, 8, 8);
    if (face->medium == Face::Medium::Display)
        painter.fillRect(area, Qt::black);
    painter.translate(area.topLeft());
    paintFace(painter, *face, {.scale = area.width() / face->size.width(), .marked = m_marked});
}

void FaceView::mousePressEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton || shown() == nullptr)
        return;
    if (const FaceControl* control = controlAt(event->position())) {
        Q_EMIT placeClicked(control->place);
        return;
    }
    const auto heading = std::ranges::find_if(shown()->headings, [&](const FaceHeading& each) {
        return each.place.module >= 0 && onScreen(each.bounds).contains(event->position());
    });
    if (heading != shown()->headings.end())
        Q_EMIT placeClicked(heading->place);
}

} // namespace midihorst::editor
