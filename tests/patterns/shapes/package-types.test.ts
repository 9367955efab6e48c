import { describe } from 'vitest';
import { GENERIC_HEX, TAGGED_HEX, testMarked } from '../support.js';

const CASES = {
  'Redux Toolkit': `
    import { createAction, createReducer, createSlice, type PayloadAction } from '@reduxjs/toolkit';
    interface State { ink: Hex; name: string; recent: Hex[]; border: { ink?: Hex } }
    const initialState: State = { ink: '#fff', name: 'x', recent: [], border: {} };
    const slice = createSlice({ name: 'theme', initialState, reducers: {
      setInk(state, action: PayloadAction<Hex>) { state.ink = «'x'»; state.name = 'x'; state.recent.push(«'x'»); state.border.ink = «'x'»; },
      rename: (state, action: PayloadAction<string>) => ({ ...state, ink: «'x'» }),
      patch: (state, action: PayloadAction<{ ink: Hex }>) => {},
      prepared: { reducer(state, action: PayloadAction<string>) {}, prepare: (ink: Hex) => ({ payload: ink as string }) },
    } });
    const { setInk, rename } = slice.actions;
    setInk(«'x'»); rename('x'); slice.actions.patch({ ink: «'x'» }); slice.actions.prepared(«'x'»);
    const picked = createAction<Hex>('picked');
    picked(«'x'»);
    createReducer(initialState, (builder) => builder.addCase(picked, (state) => { state.ink = «'x'»; }));`,
  'react-hook-form': `
    import { useForm, useFormContext } from 'react-hook-form';
    interface Values { ink: Hex; name: string; rows: { ink: Hex }[] }
    declare const index: number, first: Values;
    const form = useForm<Values>({ defaultValues: { ink: «'x'», name: 'x' } });
    form.setValue('ink', «'x'»); form.setValue('name', 'x'); form.setValue('rows.0.ink', «'x'»);
    form.setValue(\`rows.\${index}.ink\`, «'x'»); form.setValue('rows', [{ ink: «'x'» }]); form.reset({ ink: «'x'» });
    form.setError('ink', { message: 'x' });
    const { setValue } = useFormContext<Values>(), inferred = useForm({ values: first });
    setValue('ink', «'x'»); inferred.setValue('ink', «'x'»);`,
};

describe('a tagged alias', () => testMarked(CASES, { before: TAGGED_HEX }));
describe('a Pattern', () => testMarked(CASES, { before: GENERIC_HEX }));
