import { Module } from '@nestjs/common';
import { CourseworkModule } from '../assignments/coursework.module.js';
import { Illustrator } from './illustrator.js';
import { OwnVariantService } from './own-variant.service.js';
import { VariantAccess } from './variant-access.js';
import { VariantsController } from './variants.controller.js';
import { VariantsService } from './variants.service.js';

@Module({
  imports: [CourseworkModule],
  controllers: [VariantsController],
  providers: [VariantAccess, VariantsService, OwnVariantService, Illustrator],
  exports: [VariantAccess],
})
export class VariantsModule {}
