import { Network, Waves } from '@lucide/vue';
import type { Component } from 'vue';
import type { AlternativeKind } from '@/contract/workspace';

export const KIND_ICONS: Readonly<Record<AlternativeKind, Component>> = { scenario: Waves, system: Network };
