/** Whether /art/film exists. The Vite config sets it. */
declare const SITE_HAS_VIDEO: boolean;
