const words = (text: string) => text.trim().split(/\s+/);

/** What each entry point has exported. Programs depend on these, so names may be added here but never removed. */
export const released = {
  scrollreel: {
    values: words(`
      Animator Blur Draw Fade FadeIn FadeOut ImageSequence Move MoveIn MoveOut Parallax Reveal Rotate Scene
      ScrollContainer ScrollPage ScrollStep ScrollSteps ScrollTrack SplitText Sprite Sticky StickyIn StickyOut Zoom
      ZoomIn ZoomOut batch chain defineAssets essential loadAssets precompute retime stagger useActiveStep useAnimator
      useAssets useClock usePageProgress usePresentation useProgress useProgressValue useScrollVelocity when
    `),
    types: words(`
      ActiveStep Animation AnimatorProps Assets AssetsState Atlas ClockOptions ClockSource Easing FrameOptions
      ImageSequenceElement ImageSequenceProps Offset Phase PhaseName PlayOptions PlayerState PresentationControls
      PresentationOptions Progress SceneProps ScrollContainerElement ScrollContainerProps ScrollDirection
      ScrollPageProps ScrollStepProps ScrollStepsProps ScrollTrackProps SequenceControls SequenceFit SequenceMetadata
      SequenceStats Source SplitTextProps SpriteControls SpriteElement SpriteProps SpriteSource Style VelocitySource
    `),
  },
  "scrollreel/core": {
    values: words(`
      Blur Draw Fade FadeIn FadeOut Move MoveIn MoveOut Parallax Reveal Rotate Sticky StickyIn StickyOut Zoom ZoomIn
      ZoomOut batch chain createPlayback createTimeline cubicBezier easeInBack easeInBounce easeInCirc easeInCubic
      easeInElastic easeInExpo easeInOutBack easeInOutBounce easeInOutCirc easeInOutCubic easeInOutElastic
      easeInOutExpo easeInOutQuad easeInOutQuart easeInOutQuint easeInOutSine easeInQuad easeInQuart easeInQuint
      easeInSine easeOutBack easeOutBounce easeOutCirc easeOutCubic easeOutElastic easeOutExpo easeOutQuad
      easeOutQuart easeOutQuint easeOutSine essential gridAtlas linear loadAtlas precompute readReel resolveEasing
      retime sliceAt sliceAtlas stagger steps styleAt when
    `),
    types: words(`
      Animation Atlas AtlasData AtlasDraft AtlasFields AtlasFile AtlasFrame AtlasParser Clip Clock Direction
      DraftFrame Easing EasingFunction GridClip GridOptions Insets LoadAtlasOptions Phase PhaseName Phases Playback
      PlaybackOptions PlaybackState ProgressInput Rect Reel ReelFrame Sheet Slice SliceKey Source Style Ticker
      Timeline TimelineOptions VideoReel
    `),
  },
  "scrollreel/dom": {
    values: words(`
      animate canvasRenderer createPanner createPlayer createSequence defineAssets domRenderer drawFrame drawSheet
      loadAssets loadSprite pageClock pageProgress scrollScene scrollStory scrollVelocity
    `),
    types: words(`
      Asset Assets CanvasRenderer CanvasRendererOptions ClipOptions CrossingCallbacks CustomClip DrawOptions
      DrawSheetOptions DrawnSheet JsonAsset LoadAssetsOptions LoadSpriteOptions LoadedAssets LoadedAtlas
      NineSliceOptions Offset PageScrollOptions Panner PannerOptions Player PlayerControls PlayerEvents PlayerOptions
      PlayerSettings PlayerState Renderer SceneOptions ScrollDirection ScrollOptions ScrollScene ScrollStory Sequence
      SequenceControls SequenceFit SequenceMetadata SequenceOptions SequenceStats SpriteFile SpriteFileOptions
      SpriteSource StoryOptions VelocityOptions VelocitySource
    `),
  },
  "scrollreel/deck": {
    values: words("Deck HighlightedCode Slide Step useDeck useSlide"),
    types: words(`
      CodeLine CodeToken CustomTransition DeckControls DeckElement DeckLabels DeckMode DeckPosition DeckProps
      DeckState DeckTheme HighlightedCodeProps SlideLayout SlideProps SlideState SlideTransition StepProps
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
  "scrollreel/css": {
    values: words("Animator Scene ScrollContainer ScrollPage"),
    types: words("AnimatorProps SceneProps ScrollContainerProps ScrollPageProps"),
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
  "scrollreel/code": {
    values: words("Code highlight"),
    types: words("CodeProps"),
  },
  "scrollreel/mdx": {
    values: words("default"),
    types: words("SlidesOptions"),
  },
  "scrollreel/video": {
    values: words("VideoSequence"),
    types: words("VideoSequenceElement VideoSequenceProps"),
  },
  "scrollreel/dom/video": {
    values: words("createVideoSequence"),
    types: words("VideoSequenceEngine VideoSequenceOptions"),
  },
};

/** The same for `scrollreel-pack`. */
export const releasedByPacker = {
  values: words("pack"),
  types: words("PackFormat PackLayout PackOptions PackProgress PackResult"),
};
