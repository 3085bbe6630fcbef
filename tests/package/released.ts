const words = (text: string) => text.trim().split(/\s+/);

/** What version 0.1.0 exports. Programs depend on these, so names may be added here but never removed. */
export const released = {
  scrollreel: {
    values: words(`
      Animator Blur Draw Fade FadeIn FadeOut ImageSequence Move MoveIn MoveOut Parallax Reveal Rotate Scene
      ScrollContainer ScrollPage ScrollStep ScrollSteps ScrollTrack Sprite Sticky StickyIn StickyOut Zoom ZoomIn
      ZoomOut batch defineAssets loadAssets precompute retime stagger useActiveStep useAnimator useAssets useClock
      usePresentation useProgress useProgressValue
    `),
    types: words(`
      ActiveStep Animation AnimatorProps Assets AssetsState Atlas ClockOptions ClockSource Easing FrameOptions
      ImageSequenceElement ImageSequenceProps Offset Phase PhaseName PlayerState PresentationControls
      PresentationOptions Progress SceneProps ScrollContainerElement ScrollContainerProps ScrollDirection
      ScrollPageProps ScrollStepProps ScrollStepsProps ScrollTrackProps SequenceControls SequenceFit SequenceMetadata
      SequenceStats Source SpriteControls SpriteElement SpriteProps SpriteSource Style
    `),
  },
  "scrollreel/core": {
    values: words(`
      Blur Draw Fade FadeIn FadeOut Move MoveIn MoveOut Parallax Reveal Rotate Sticky StickyIn StickyOut Zoom ZoomIn
      ZoomOut batch createPlayback createTimeline cubicBezier easeInBack easeInBounce easeInCirc easeInCubic
      easeInElastic easeInExpo easeInOutBack easeInOutBounce easeInOutCirc easeInOutCubic easeInOutElastic
      easeInOutExpo easeInOutQuad easeInOutQuart easeInOutQuint easeInOutSine easeInQuad easeInQuart easeInQuint
      easeInSine easeOutBack easeOutBounce easeOutCirc easeOutCubic easeOutElastic easeOutExpo easeOutQuad
      easeOutQuart easeOutQuint easeOutSine gridAtlas linear loadAtlas precompute readReel resolveEasing retime
      sliceAt sliceAtlas stagger steps styleAt
    `),
    types: words(`
      Animation Atlas AtlasData AtlasDraft AtlasFields AtlasFile AtlasFrame AtlasParser Clip Clock Direction
      DraftFrame Easing EasingFunction GridClip GridOptions Insets LoadAtlasOptions Phase PhaseName Phases Playback
      PlaybackOptions PlaybackState ProgressInput Rect Reel ReelFrame Sheet Slice SliceKey Source Style Ticker
      Timeline TimelineOptions
    `),
  },
  "scrollreel/dom": {
    values: words(`
      animate canvasRenderer createPanner createPlayer createSequence defineAssets domRenderer drawFrame drawSheet
      loadAssets loadSprite pageClock scrollScene scrollStory
    `),
    types: words(`
      Asset Assets CanvasRenderer CanvasRendererOptions ClipOptions CrossingCallbacks CustomClip DrawOptions
      DrawSheetOptions DrawnSheet JsonAsset LoadAssetsOptions LoadSpriteOptions LoadedAssets LoadedAtlas
      NineSliceOptions Offset Panner PannerOptions Player PlayerControls PlayerEvents PlayerOptions PlayerSettings
      PlayerState Renderer SceneOptions ScrollDirection ScrollOptions ScrollScene ScrollStory Sequence
      SequenceControls SequenceFit SequenceMetadata SequenceOptions SequenceStats SpriteFile SpriteFileOptions
      SpriteSource StoryOptions
    `),
  },
  "scrollreel/deck": {
    values: words("Deck Slide Step useDeck useSlide"),
    types: words(`
      CustomTransition DeckControls DeckElement DeckLabels DeckMode DeckPosition DeckProps DeckState DeckTheme
      SlideProps SlideState SlideTransition StepProps
    `),
  },
  "scrollreel/motion": {
    values: words("useMotionProgress"),
    types: [],
  },
  "scrollreel/pixi": {
    values: words("pixiRenderer"),
    types: words("PixiRenderer PixiRendererOptions"),
  },
  "scrollreel/compat": {
    values: words(`
      Framage ReactFramageElement ReactFramageSliceElement SequenceAnimator SpriteAnimator default useFramageAnimation
      useFramageImage
    `),
    types: words(`
      FramageAnimation FramageNineslice FramageProps FramageView SequenceAnimatorProps SpriteAnimatorProps
    `),
  },
};
